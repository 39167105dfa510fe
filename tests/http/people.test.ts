import { beforeAll, beforeEach, expect, test } from "vitest";
import { api } from "@/tests/support/api";
import { startServers } from "@/tests/support/command";
import { createCompany, createPerson, createTeam } from "@/tests/support/factories";

const NINA = { name: "Nina New", email: "nina@example.com", startDate: "2027-03-01" };
const statusesOf = async (calls) => (await Promise.all(calls)).map(({ status }) => status).sort();

let first, second, employee, manager, hr, admin;
beforeAll(async () => {
  [first, second] = await startServers(2);
});
beforeEach(async () => {
  await createCompany();
  ({ employee, manager, hr, admin } = await createTeam());
});

test("HR adds a person through one process, and the other knows the new department", async () => {
  await api(second, employee).get("/employees");
  const fields = { ...NINA, department: "Sales", managerId: String(manager.id) };
  const added = await api(first, hr).post("/employees", fields);
  expect(added).toMatchObject({ status: 201, body: { ...fields, status: "regular" } });

  const { body } = await api(second, employee).get("/employees?search=nin");
  expect(body).toMatchObject({ items: [{ department: "Sales" }], nextCursor: null });
  expect(body.items[0]).not.toHaveProperty("startDate");
  expect((await api(second, employee).get("/me")).body).toMatchObject({ email: employee.email });
});

test("one email sent to two processes at once makes one person", async () => {
  const calls = [first, second, first, second].map((at) => api(at, hr).post("/employees", NINA));
  expect(await statusesOf(calls)).toEqual([201, 409, 409, 409]);
});

test("two processes cannot make a loop in the reporting line between them", async () => {
  const [a, c] = [await createPerson(), await createPerson()];
  const [b, d] = [await createPerson({ manager: c }), await createPerson({ manager: a })];
  const calls = [
    api(first, hr).patch(`/employees/${a.id}`, { managerId: b.id }),
    api(second, hr).patch(`/employees/${c.id}`, { managerId: d.id }),
  ];
  expect(await statusesOf(calls)).toEqual([200, 422]);
});

test("of two admins who step down at once, one stays", async () => {
  const other = await createPerson({ role: "admin" });
  const calls = [
    api(first, admin).patch(`/employees/${admin.id}`, { role: "employee" }),
    api(second, other).patch(`/employees/${other.id}`, { role: "employee" }),
  ];
  expect(await statusesOf(calls)).toEqual([200, 422]);
});
