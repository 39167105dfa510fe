import { randomUUID } from "node:crypto";
import { beforeEach, expect, test } from "vitest";
import { actOnApplication, submitApplication } from "@/lib/applications";
import { uploadAttachment } from "@/lib/attachments/upload";
import { addDays } from "@/lib/time/dates";
import { act, configure, file } from "../../support/applications";
import { createCompany, createTeam, refreshed } from "../../support/factories";
import { monday, sampleDetails } from "../../support/samples";
import { watchStatements } from "../../support/statements";

const MOST_STATEMENTS = 10;

let employee, manager, hr, underLock;

/** As a page does it: with an idempotency key each time. */
async function fileAndApprove(week: number) {
  const details = { leaveType: "annual", from: monday(week), to: addDays(monday(week), 4) };
  const [applicant, approver] = [await refreshed(employee), await refreshed(manager)];
  let id;
  const filing = await underLock(async () => {
    id = await submitApplication(applicant, { type: "leave", details }, randomUUID());
  });
  const approving = await underLock(() =>
    actOnApplication(approver, id, "approve", { version: 1 }, randomUUID()),
  );
  return { filing, approving };
}

beforeEach(async () => {
  await createCompany();
  ({ employee, manager, hr } = await createTeam());
});

test("filing and approving leave each take ten statements at most, whatever came before", async () => {
  underLock = await watchStatements();
  const first = await fileAndApprove(2);
  for (const statements of Object.values(first)) {
    expect(statements.length, statements.join("\n")).toBeLessThanOrEqual(MOST_STATEMENTS);
    expect(statements.join()).toContain("INTO outbox");
  }

  for (let week = -60; week < 0; week += 6) {
    await act(manager, "approve", await file(employee, "leave", sampleDetails("leave", week)));
  }
  // It empties every cache of settings.
  await configure(hr, "leave", { parallel: true });
  const later = await fileAndApprove(4);
  expect(later.filing).toHaveLength(first.filing.length);
  expect(later.approving).toHaveLength(first.approving.length);
});

test("an attachment and a route of several steps keep filing within the ten", async () => {
  await configure(hr, "leave", { route: [{ approver: "manager" }, { approver: "hr" }] });
  const applicant = await refreshed(employee);
  const note = await uploadAttachment(applicant, "note.pdf", Buffer.from("%PDF-1.4\n"));
  const request = { type: "leave", details: sampleDetails("leave"), attachmentIds: [note.id] };
  underLock = await watchStatements();
  const filing = await underLock(() => submitApplication(applicant, request, randomUUID()));
  // MySQL itself has no RETURNING, and takes one more to ask for the new id.
  const most = MOST_STATEMENTS + Number(filing.includes("SELECT LAST_INSERT_ID() AS id"));
  expect(filing.length, filing.join("\n")).toBeLessThanOrEqual(most);
  expect(filing.join()).toContain("attachments");
});

test("a key that filed for one person cannot file for another", async () => {
  const fileFor = ({ id }) => {
    const request = { type: "leave", details: sampleDetails("leave"), applicantId: String(id) };
    return submitApplication(hr, request, "one key");
  };
  const id = await fileFor(employee);
  expect(await fileFor(employee)).toBe(id);
  await expect(fileFor(manager)).rejects.toMatchObject({ code: "idempotency_mismatch" });
});
