import { beforeAll, expect, test } from "vitest";
import { signInWithPassword } from "@/lib/auth/password-sign-in";
import { db } from "@/lib/db/client";
import { guardText } from "@/lib/files/text-guard";
import { addEmployee } from "@/lib/organisation/add-employee";
import { changeEmployee } from "@/lib/organisation/change-employee";
import { listEmployees } from "@/lib/people/directory";
import { loadActor } from "@/lib/people/person";
import { anonymiseLeaver } from "@/lib/privacy/anonymise";
import { act, file } from "@/tests/support/applications";
import { createCompany, createTeam, type Team } from "@/tests/support/factories";
import { exportRows, importLines, problemsOf } from "@/tests/support/files";
import { PASSWORD, withPassword } from "@/tests/support/passwords";
import { sampleDetails } from "@/tests/support/samples";

let team: Team;

beforeAll(async () => {
  await createCompany();
  team = await createTeam();
});

async function add(name: string, fields: object): Promise<{ id: bigint }> {
  const { id } = await addEmployee(team.admin, { name, startDate: "2020-01-06", ...fields });
  return { id: BigInt(id) };
}

async function find(search: string): Promise<string[]> {
  return (await listEmployees(team.hr, { search })).items.map(({ name }) => name);
}

test("a number is taken whatever its case and leading zeros, also by two at once", async () => {
  await add("Ana Ruiz", { employeeNumber: "007" });
  await expect(add("Bo Lund", { employeeNumber: "7" })).rejects.toMatchObject({
    code: "duplicate",
    fields: { employeeNumber: { key: "people.refusals.numberTaken" } },
  });
  const both = await Promise.allSettled(
    ["w-1", "W-1"].map((employeeNumber) => add("Twin", { employeeNumber })),
  );
  expect(both.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
});

test("nobody is left with neither an address nor a number", async () => {
  const refusal = { fields: { email: { key: "validation.emailOrNumber" } } };
  await expect(add("Cy Nemo", {})).rejects.toMatchObject(refusal);
  const { id } = await add("Di Moss", { email: "di@example.com", employeeNumber: "D1" });
  expect(await changeEmployee(team.hr, id, { email: null })).toMatchObject({ email: "" });
  await expect(changeEmployee(team.hr, id, { employeeNumber: null })).rejects.toMatchObject(
    refusal,
  );
});

test("a search finds the present number, and none after anonymising", async () => {
  const { id } = await add("Eli Park", { employeeNumber: "E-0450" });
  for (const search of ["E-0450", "e0450", "450"]) expect(await find(search)).toEqual(["Eli Park"]);
  await changeEmployee(team.hr, id, { employeeNumber: "E-0999" });
  expect([await find("450"), await find("999")]).toEqual([[], ["Eli Park"]]);

  await changeEmployee(team.hr, id, { status: "left" });
  await anonymiseLeaver(team.hr, id);
  expect(await find("999")).toEqual([]);
  const events = await db().auditEvent.findMany({ where: { subjectId: id } });
  expect(JSON.stringify(events.map(({ data }) => data))).not.toMatch(/E-0450|E-0999/);
});

test("someone without email signs in with their number", async () => {
  const person = await add("Fay Obi", { employeeNumber: "F12" });
  await withPassword(person);
  await signInWithPassword(team.hr.company, { email: " f12 ", password: PASSWORD });
  expect(await db().session.count({ where: { employeeId: person.id } })).toBe(1);
});

test("HR cannot take away the number that an admin signs in with", async () => {
  const { id } = await add("Gus Root", { employeeNumber: "G1", role: "admin" });
  await expect(changeEmployee(team.hr, id, { employeeNumber: "G2" })).rejects.toMatchObject({
    code: "forbidden",
  });
});

test("a file names a person by number, and the exports carry it", async () => {
  const { id } = await add("Hal Ito", { employeeNumber: "0031" });
  const punches = ["Staff No,date,clock_in,clock_out", "31,2024-03-04,09:00,17:00"];
  expect(problemsOf(await importLines(team.hr, "attendance", punches))).toEqual([]);
  await file(await loadActor(id), "business_trip");

  const march = { from: "2024-03-01", to: "2024-03-31" };
  const queries = {
    ...{ employees: {}, balances: {}, "balances-by-person": {}, applications: {} },
    ...{ attendance: march, payroll: { month: "2024-03" } },
  };
  for (const [what, query] of Object.entries(queries)) {
    expect(await exportRows(team.hr, what, query), what).toContainEqual(
      expect.objectContaining({ name: "Hal Ito", email: "", employee_number: guardText("0031") }),
    );
  }
});

test("a row with an unknown number, or with two people in it, is refused", async () => {
  await add("Ida Fox", { employeeNumber: "88" });
  const report = await importLines(team.hr, "balances", [
    "email,employee_number,leave_type,days",
    ",404,annual,3",
    `${team.employee.email},88,annual,3`,
  ]);
  expect(problemsOf(report)).toEqual([
    expect.stringContaining("Nobody has the employee number 404"),
    expect.stringContaining("belongs to Emma Employee, but the employee number to Ida Fox"),
  ]);
});

test("an onboarding hires someone without email", async () => {
  const details = {
    ...sampleDetails("onboarding"),
    name: "Jo Vance",
    email: undefined,
    employeeNumber: "J5",
  };
  await act(team.hr, "approve", await file(team.manager, "onboarding", details));
  const { items } = await listEmployees(team.hr, { search: "j5" });
  expect(items).toMatchObject([{ name: "Jo Vance", email: "", employeeNumber: "J5" }]);
});
