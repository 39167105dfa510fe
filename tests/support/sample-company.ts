// A small company with every kind of value in it. The backups in tests/fixtures were made from it:
// add to it freely, but keep what the test of those backups expects.
import { uploadAttachment } from "@/lib/attachments/upload";
import { act, file } from "./applications";
import { adoptTestSecret } from "./database";
import { createCompany, createTeam, type Team } from "./factories";
import { sampleDetails } from "./samples";

export const SAMPLE_ID_NUMBER = "11010519491231002X";
export const SAMPLE_REASON = 'A "quote", a \\ and a ?\n王小明 😀';

/** A PDF of two chunks, with every value of a byte. It compresses to almost nothing. */
export const SAMPLE_FILE = Buffer.concat([
  Buffer.from("%PDF-1.7\n"),
  Buffer.alloc(1_100_000, Buffer.from(Array.from({ length: 256 }, (_, byte) => byte))),
]);

export async function createSampleCompany(): Promise<Team> {
  await createCompany();
  await adoptTestSecret();
  const team = await createTeam();
  const { employee, manager, hr } = team;

  const { id } = await uploadAttachment(employee, "note.pdf", SAMPLE_FILE);
  const leave = { ...sampleDetails("leave"), reason: SAMPLE_REASON };
  await act(manager, "approve", await file(employee, "leave", leave, { attachmentIds: [id] }));
  await act(manager, "approve", await file(employee, "attendance_correction"));
  await file(employee, "business_trip", sampleDetails("business_trip", 1));

  const identity = { idType: "cn_resident", idNumber: SAMPLE_ID_NUMBER };
  const newcomer = { ...sampleDetails("onboarding"), ...identity };
  await act(hr, "approve", await file(manager, "onboarding", newcomer));
  return team;
}
