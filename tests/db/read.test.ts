import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { db, disconnect } from "@/lib/db/client";
import { databaseUrl } from "@/lib/db/connection";
import { idsMatching } from "@/lib/db/find-applications";
import { ledgerSums } from "@/lib/db/leave-ledger";
import { NO_READ, readTogether } from "@/lib/db/read";
import { appendEntries } from "@/lib/leave/ledger";
import { file } from "../support/applications";
import { createCompany, createTeam } from "../support/factories";

let company, employee, owner;

beforeEach(async () => {
  company = await createCompany();
  ({ employee } = await createTeam());
  owner = { id: employee.id, employment: 1 };
});

test("reads that share a statement each get their own rows, or none", async () => {
  const { id } = await file(employee, "business_trip");
  const open = (type: string) =>
    idsMatching([{ applicantId: employee.id, types: [type], statuses: ["pending"] }]);

  expect(
    await readTogether(
      db(),
      open("overtime"),
      ledgerSums(owner, "annual"),
      NO_READ,
      open("business_trip"),
    ),
  ).toEqual([[], { revision: company.revision, sums: [] }, undefined, [BigInt(id)]]);
});

test("a ledger's sums keep their signs, and leave out a date that cancels out", async () => {
  const entry = { owner, leaveType: "annual", kind: "adjusted" as const };
  await appendEntries(db(), new Date(), [
    { ...entry, date: "2026-03-02", adjusted: -480 },
    { ...entry, date: "2026-03-02", pending: 240 },
    { ...entry, date: "2026-03-03", adjusted: 480 },
    { ...entry, date: "2026-03-03", adjusted: -480 },
  ]);

  const [{ sums }] = await readTogether(db(), ledgerSums(owner, "annual"));
  expect(sums).toEqual([{ date: "2026-03-02", adjusted: -480, pending: 240, used: 0 }]);
});

test("dates read the same on a server that writes them day first", async () => {
  await disconnect();
  onTestFinished(disconnect);
  const options = encodeURIComponent("-c DateStyle=SQL,DMY");
  vi.stubEnv("DATABASE_URL", `${databaseUrl()}?options=${options}`);
  const entry = { owner, leaveType: "annual", kind: "adjusted" as const, adjusted: 480 };
  await appendEntries(db(), new Date(), [{ ...entry, date: "2026-03-02" }]);

  const [{ sums }] = await readTogether(db(), ledgerSums(owner, "annual"));
  expect(sums).toMatchObject([{ date: "2026-03-02" }]);
  expect((await db().leaveEntry.findFirstOrThrow()).date).toEqual(new Date("2026-03-02"));
});
