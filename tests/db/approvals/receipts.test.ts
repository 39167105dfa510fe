import { beforeEach, expect, test } from "vitest";
import { findApplicant, listFilingOptions, reviewDraft } from "@/lib/approvals/drafts";
import { readReceipt } from "@/lib/approvals/receipt";
import { listUnfinished } from "@/lib/approvals/unfinished";
import { act, file } from "@/tests/support/applications";
import { createCompany, createPerson, createTeam, type Team } from "@/tests/support/factories";
import { march } from "@/tests/support/leave";
import { sampleDetails } from "@/tests/support/samples";

let team: Team;

beforeEach(async () => {
  await createCompany();
  team = await createTeam();
});

test("each type says what stops it from being filed", async () => {
  const { id } = await file(team.employee, "leave");
  const options = await listFilingOptions(team.employee, String(team.employee.id));
  expect(options.filter(({ objection }) => objection)).toMatchObject([
    { type: "leave", objection: { code: "duplicate", existingId: id } },
    { type: "regularization", objection: { code: "not_eligible" } },
    { type: "onboarding", objection: { code: "not_eligible" } },
  ]);
});

test("a half-filled form raises no objection", async () => {
  const draft = { type: "leave", details: { leaveType: "annual" } };
  expect(await reviewDraft(team.employee, draft)).toEqual({});
});

test("a colleague's draft tells nothing of someone else's balance", async () => {
  const applicantId = String(team.employee.id);
  const colleague = await createPerson();
  const review = await reviewDraft(colleague, {
    type: "leave",
    applicantId,
    details: sampleDetails("leave"),
  });
  expect(Object.keys(review)).toEqual(["objection"]);
  await expect(findApplicant(colleague, applicantId)).rejects.toMatchObject({ code: "forbidden" });
});

test("an approver sees the month's overtime, until it is decided", async () => {
  const details = (date: string) => ({ ...sampleDetails("overtime"), date });
  await act(team.manager, "approve", await file(team.employee, "overtime", details(march(0))));
  const second = await file(team.employee, "overtime", details(march(1)));

  const { background } = await readReceipt(team.manager, BigInt(second.id));
  expect(background?.overtime).toMatchObject({ approvedMinutes: 120, pendingMinutes: 120 });
  await act(team.manager, "reject", second);
  expect((await readReceipt(team.manager, BigInt(second.id))).background).toBeUndefined();
});

test("an approver sees the dates of probation", async () => {
  const dates = { startDate: "2026-03-01", probationEnd: "2026-05-31" };
  const newcomer = await createPerson({ ...dates, status: "probation", manager: team.manager });
  const { id } = await file(newcomer, "regularization");
  expect((await readReceipt(team.manager, BigInt(id))).background).toEqual({ employment: dates });
});

test("only an approver is offered a stand-in for their leave", async () => {
  const offerTo = async (person: Team["hr"]) =>
    (await readReceipt(person, BigInt((await file(person, "leave")).id))).standInOffer;
  const { from, to } = sampleDetails("leave");
  expect(await offerTo(team.manager)).toEqual({ from, to });
  expect(await offerTo(team.employee)).toBeUndefined();
});

test("home lists what is open, being cancelled or still to be closed", async () => {
  const { employee, manager } = team;
  await act(manager, "approve", await file(employee, "overtime"));
  const trip = await act(manager, "approve", await file(employee, "business_trip"));
  const leave = await act(
    manager,
    "approve",
    await file(employee, "leave", sampleDetails("leave", 1)),
  );
  await act(employee, "cancel", leave);
  const resignation = await file(employee, "resignation");

  const ids = (await listUnfinished(employee)).map(({ id }) => id);
  expect(ids).toEqual([resignation.id, leave.id, trip.id]);
});
