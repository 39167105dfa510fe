import { beforeEach, expect, test, vi } from "vitest";
import { viewLink } from "@/lib/auth/change-password";
import { db } from "@/lib/db/client";
import { addEmployee } from "@/lib/organisation/add-employee";
import { issueInvitationLinks, mailInvitations } from "@/lib/organisation/invitations";
import { listEmployees } from "@/lib/people/directory";
import { createCompany, createPerson, createTeam, type Team } from "@/tests/support/factories";
import { withPassword } from "@/tests/support/passwords";
import { withAuthenticator } from "@/tests/support/second-factor";

let team: Team;

// HR has a password, and the manager uses single sign-on. The others have not signed in.
beforeEach(async () => {
  vi.stubEnv("COUNTERSIGN_URL", "https://hr.example.com");
  vi.stubEnv("SMTP_URL", "smtp://127.0.0.1:2525");
  await createCompany();
  team = await createTeam();
  await withPassword(team.hr);
  const binding = { issuer: "https://id.example.com", subject: "1", subjectKey: "1" };
  await db().providerBinding.create({
    data: { ...binding, employeeId: team.manager.id, createdAt: new Date() },
  });
  await createPerson({ status: "left" });
  await addEmployee(team.hr, { name: "Wen Packer", employeeNumber: "12", startDate: "2020-01-06" });
});

async function namesOf(signIn: string): Promise<string[]> {
  const { items } = await listEmployees(team.hr, { signIn, status: "current" });
  return items.map(({ name }) => name);
}

test("HR alone sees who has not signed in, and who has a second factor", async () => {
  expect(await namesOf("not_yet")).toEqual([team.admin.name, team.employee.name, "Wen Packer"]);
  await withAuthenticator(team.employee);
  expect(await namesOf("with_second_factor")).toEqual([team.employee.name]);
  expect(await namesOf("without_second_factor")).not.toContain(team.employee.name);

  const search = { search: team.employee.name };
  const [forHr] = (await listEmployees(team.hr, search)).items;
  expect(forHr).toMatchObject({ hasSignedIn: true, hasSecondFactor: true });
  const [forManager] = (await listEmployees(team.manager, search)).items;
  expect(forManager).not.toHaveProperty("hasSecondFactor");
  await expect(listEmployees(team.manager, { signIn: "not_yet" })).rejects.toMatchObject({
    code: "forbidden",
  });
});

test("inviting everyone mails each of them once, however often it is asked", async () => {
  const answers = await Promise.all([
    mailInvitations(team.hr, {}, "a"),
    mailInvitations(team.hr, {}),
  ]);
  expect(answers).toEqual(Array(2).fill({ invited: 2, withoutEmail: 1 }));
  const where = { topic: "account.link" };
  const queued = await db().outboxMessage.findMany({ where });
  expect(queued.map(({ payload }) => payload.personId).sort()).toEqual(
    [team.employee.id, team.admin.id].map(String).sort(),
  );

  await db().outboxMessage.deleteMany({ where });
  expect(await mailInvitations(team.hr, {}, "a")).toEqual(answers[0]);
  expect(await db().outboxMessage.count({ where })).toBe(0);
});

test("without mail, links are made instead, and only an admin gets an admin's", async () => {
  vi.stubEnv("SMTP_URL", "");
  await expect(mailInvitations(team.hr, {})).rejects.toMatchObject({ code: "not_eligible" });
  const links = await issueInvitationLinks(team.hr, {});
  const holders = await Promise.all(links.map(({ url }) => viewLink(url.split("/").at(-1))));
  expect(holders.map(({ signInName }) => signInName)).toEqual([team.employee.email, "12"]);
  expect(await db().auditEvent.count({ where: { kind: "person.link_copied" } })).toBe(2);

  expect(await issueInvitationLinks(team.admin, {})).toHaveLength(3);
  expect(await issueInvitationLinks(team.hr, { withoutEmail: true })).toMatchObject([
    { name: "Wen Packer" },
  ]);
});
