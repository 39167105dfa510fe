import { beforeEach, describe, expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { authenticateToken } from "@/lib/auth/tokens";
import { db } from "@/lib/db/client";
import { importFile } from "@/lib/imports/import-file";
import { listEmployees } from "@/lib/people/directory";
import { file, namesOf, view } from "@/tests/support/applications";
import { createCompany, createPerson, createTeam, refreshed } from "@/tests/support/factories";
import { exportBytes, exportRows, importLines, problemsOf } from "@/tests/support/files";
import { sampleDetails } from "@/tests/support/samples";

const RESIDENT = "11010519491231002X";
const HEADER = "name,email,start_date";

let team: Awaited<ReturnType<typeof createTeam>>;
beforeEach(async () => {
  await createCompany();
  team = await createTeam();
});

const run = (lines: string[], options = {}) => importLines(team.hr, "employees", lines, options);
const stored = async (email: string) =>
  (await exportRows(null, "employees")).find((row) => row.email === email);
const numbered = (count: number) =>
  Array.from({ length: count }, (_, at) => `Person ${at},p${at}@example.com,2024-01-08`);

test("row 40 of 50 is wrong: nothing is stored, and the mended file goes in", async () => {
  const lines = [HEADER, ...numbered(49)];
  const broken = await run(lines.with(39, "Person,p@example.com,2024-02-30"));
  expect(problemsOf(broken)).toEqual([
    "40 start_date: “2024-02-30” is not a real date. Write it like 2027-04-25.",
  ]);
  expect(await db().user.count()).toBe(4);
  expect(await run(lines)).toMatchObject({ stored: true, added: 49 });
});

test("every error comes at once, whether of a cell or of a rule", async () => {
  const report = await run([
    "Name,E-mail,Hire date,Manager,Role",
    "Ann,ann,someday,,boss",
    ",bo@example.com,2024-01-08,nobody@example.com,admin",
    "Cy,cy@example.com,2024-01-08,bo@example.com,",
    "Cyril,CY@example.com,2024-01-08,,",
    "Lee, Di,di@example.com,2024-01-08,,hr",
  ]);
  expect(report.problems.map(({ row, column }) => `${row} ${column}`).sort()).toEqual([
    ...["2 E-mail", "2 Hire date", "2 Role", "3 Manager", "3 Name", "3 Role", "5 E-mail", "6 null"],
  ]);
});

test("someone new is found by search, audited and invited, as if added on the page", async () => {
  await run([`${HEADER},status,department`, "Zoë Quinn,ZOE@example.com,2027-03-01,试用期,Sales"]);
  expect(await stored("zoe@example.com")).toMatchObject({
    status: "probation",
    probation_end: "2027-05-31",
    department: "Sales",
    role: "employee",
  });
  const { items } = await listEmployees(await refreshed(team.hr), { search: "quinn" });
  expect(namesOf(items)).toEqual(["Zoë Quinn"]);
  const events = await db().auditEvent.findMany({
    where: { actorId: team.hr.id },
    orderBy: { id: "asc" },
  });
  expect(events.map(({ kind }) => kind)).toEqual([
    "department.added",
    "person.added",
    "file.imported",
  ]);

  await run([HEADER, ...numbered(2)], { invite: "false" });
  expect(await db().outboxMessage.count({ where: { topic: "account.link" } })).toBe(1);
});

test.each([
  ["true", 1],
  ["false", 0],
])("with invite=%s, someone's first address is sent %i invitations", async (invite, count) => {
  await run(["name,employee_number,start_date", "Leon Baptiste,L7,2024-01-08"]);
  const mends = JSON.stringify([{ action: "accept", field: "email" }]);
  const report = await run(["employee_number,email", "L7,leon@example.com"], { invite, mends });
  expect(report).toMatchObject({ stored: true, changed: 1 });
  expect(await db().outboxMessage.count({ where: { topic: "account.link" } })).toBe(count);
});

test("a preview says what would change, and stores nothing", async () => {
  const report = await run(["email,name", `${team.employee.email},Emma Stone`], { dryRun: "true" });
  expect(report).toMatchObject({ stored: false, added: 0, changed: 1 });
  expect(report.changes[0]?.fields).toEqual([
    { label: "Name", from: "Emma Employee", to: "Emma Stone" },
  ]);
  expect(await stored(team.employee.email)).toMatchObject({ name: "Emma Employee" });
});

test("each field can be changed, and one without a column stays as it is", async () => {
  const { email } = team.employee;
  const changes = {
    ...{ name: "Emma Stone", start_date: "2021-02-01", department: "Sales", role: "hr" },
    ...{ status: "probation", job_title: "Buyer", probation_end: "2021-05-01" },
    ...{ id_number: RESIDENT, time_zone: "Asia/Tokyo", service_start: "2010-01-01" },
  };
  await run([`email,${Object.keys(changes)}`, `${email},${Object.values(changes)}`]);
  expect(await stored(email)).toMatchObject({ ...changes, manager_email: team.manager.email });

  await run(["email,manager_email,department,start_date", `${email},,,`]);
  expect(await stored(email)).toMatchObject({ ...changes, manager_email: "", department: "" });
});

test("the same file twice, or twice at once, adds nothing", async () => {
  const lines = [HEADER, ...numbered(30)];
  const reports = await Promise.all([run(lines), run(lines)]);
  expect(reports.map(({ added }) => added).sort()).toEqual([0, 30]);
  expect(await run(lines)).toMatchObject({ added: 0, changed: 0, unchanged: 30 });
  expect(await db().auditEvent.count({ where: { kind: "person.added" } })).toBe(30);
});

test("an export imported again changes nothing, for whoever made it", async () => {
  await run([
    `${HEADER},id_type,id_number,status,department`,
    `=1+1,formula@example.com,2024-01-08,,440524188001010014,left,007`,
    `'=王,quote@example.com,2024-01-08,other,0012345,probation,-`,
  ]);
  expect(await stored("formula@example.com")).toMatchObject({ name: "'=1+1" });
  for (const actor of [await refreshed(team.hr), await refreshed(team.admin), null]) {
    for (const format of ["csv", "xlsx"]) {
      const report = await importFile(
        actor,
        "employees",
        await exportBytes(actor, "employees", { format }),
      );
      expect(report).toMatchObject({ problems: [], added: 0, changed: 0, unchanged: 6 });
    }
  }
});

test("dates are day first for the whole column if one must be, and otherwise asked about", async () => {
  const unclear = [HEADER, "Ann,ann@example.com,03/04/2027"];
  expect(await run(unclear)).toMatchObject({
    stored: false,
    dateQuestion: { value: "03/04/2027" },
  });
  await run([...unclear, "Bo,bo@example.com,25/04/2027"]);
  expect(await stored("ann@example.com")).toMatchObject({ start_date: "2027-04-03" });
  await run(unclear, { dateOrder: "mdy" });
  expect(await stored("ann@example.com")).toMatchObject({ start_date: "2027-03-04" });
});

describe("the reporting line", () => {
  test("a manager may be listed below their reports, even a batch away", async () => {
    const chain = numbered(1_001).map((line, at) => `${line},p${at + 1}@example.com`);
    const top = "Top,p1001@example.com,2024-01-08,Max Manager";
    expect(await run([`${HEADER},manager_email`, ...chain, top])).toMatchObject({ added: 1_002 });
    expect(await stored("p0@example.com")).toMatchObject({ manager_email: "p1@example.com" });
    expect(await stored("p1001@example.com")).toMatchObject({ manager_email: team.manager.email });
  });

  test("a loop is refused, but a manager and their report may swap places", async () => {
    const { manager, employee } = team;
    const lines = ["email,manager_email", `${manager.email},${employee.email}`];
    expect(problemsOf(await run(lines))).toEqual([expect.stringMatching(/^2 manager_email.*loop/)]);
    expect(await run([...lines, `${employee.email},`])).toMatchObject({ stored: true, changed: 2 });
  });

  test("a leaver loses access, and their reports and waiting steps move up", async () => {
    const { manager, employee } = team;
    const director = await createPerson({ name: "Dora Director" });
    const application = await file(employee, "leave");
    const lines = [
      "email,manager_email,status",
      `${employee.email},${manager.email},active`,
      `${manager.email},${director.email},left`,
    ];
    await run(lines);
    await expect(authenticateToken(manager.token)).rejects.toMatchObject({
      code: "unauthenticated",
    });
    expect(namesOf((await view(employee, application)).waitingFor)).toEqual(["Dora Director"]);
    expect(await run(lines)).toMatchObject({ problems: [], changed: 0 });
  });
});

test("an old list does not bring a leaver back; a new start date does", async () => {
  const { email, id } = await createPerson({ status: "left", lastDay: "2023-06-30" });
  const listed = (start: string) => run(["email,status,start_date", `${email},active,${start}`]);
  expect(problemsOf(await listed("2020-01-06"))).toEqual([expect.stringMatching(/To rehire them/)]);
  expect(await listed("2024-01-08")).toMatchObject({ stored: true, changed: 1 });
  expect(await listed("2024-01-08")).toMatchObject({ stored: true, changed: 0 });
  expect(await db().employee.findUnique({ where: { id } })).toMatchObject({
    employment: 2,
    lastDay: null,
  });
});

describe("rights", () => {
  test("only HR imports, and not to take over an admin or to change their own terms", async () => {
    const { admin, hr, manager, employee } = team;
    await expect(importLines(manager, "employees", [HEADER])).rejects.toMatchObject({
      code: "forbidden",
    });
    const report = await run([
      "email,role,status,manager_email",
      `${admin.email},,left,`,
      `${manager.email},admin,,`,
      `${hr.email},employee,,${employee.email}`,
    ]);
    expect(report.problems.map(({ row, column }) => `${row} ${column}`)).toEqual([
      ...["2 status", "3 role", "4 manager_email", "4 role"],
    ]);
  });

  test("the last admin stays, unless the same file names another", async () => {
    const lines = ["email,role,status", `${team.admin.email},,left`];
    const refused = await importLines(null, "employees", lines);
    expect(problemsOf(refused)).toEqual([expect.stringMatching(/^2 status.*last admin/)]);
    const handedOver = await importLines(null, "employees", [...lines, `${team.hr.email},admin,`]);
    expect(handedOver).toMatchObject({ stored: true, changed: 2 });
  });
});

describe("ID numbers", () => {
  const withId = (...ids: string[]) =>
    run([`${HEADER},id_number`, ...numbered(ids.length).map((line, at) => `${line},${ids[at]}`)]);

  test("every spelling of a number is the same person", async () => {
    const spellings = [
      "11010519491231002x",
      "110105 19491231 002X",
      "１１０１０５１９４９１２３１００２Ｘ",
      "110105491231002",
    ];
    const report = await withId(RESIDENT, ...spellings);
    expect(report.problems.map(({ message }) => message)).toEqual(
      spellings.map(() => "Row 2 gives this ID number to someone else."),
    );
  });

  test("a number belongs to one person, or to one open onboarding", async () => {
    await run(["email,id_number", `${team.employee.email},${RESIDENT}`]);
    const details = {
      ...sampleDetails("onboarding"),
      idType: "cn_resident",
      idNumber: "440524188001010014",
    };
    await file(team.manager, "onboarding", details);
    expect(problemsOf(await withId("110105491231002", "440524188001010014"))).toEqual([
      expect.stringMatching(/^2 id_number.*already belongs/),
      expect.stringMatching(/^3 id_number.*onboarding/),
    ]);
  });

  test("a number that a spreadsheet has rounded is refused, even if its check digit fits", async () => {
    const rows = [
      ["email", "id_number"],
      [team.employee.email, Number("110105194912010000")],
    ];
    const workbook = await importFile(team.hr, "employees", await writeExcelFile(rows).toBuffer());
    for (const report of [workbook, await withId("1.10105E+17")]) {
      expect(problemsOf(report)).toEqual([
        expect.stringMatching(/^2 id_number.*stored as a number/),
      ]);
    }
  });
});
