// What a release is asked about its company. Every later release must give the same answers.
import { db } from "@/lib/db/client";
import { EXPORTS } from "@/lib/forms/files";
import { succeed } from "./call";
import type { Exchange } from "./fixtures";
import type { Staff } from "./staff";

export const SETTINGS = [
  "/company",
  "/application-types",
  "/leave-types",
  "/calendars",
  "/working-time",
  "/reminder-settings",
  "/absence-limits",
  "/forms",
  "/shifts",
  "/work-patterns",
];
const FOLLOWED = ["emma", "wang", "pia", "leo", "tess", "noor", "raj"];
const PAYROLL_MONTHS = ["2026-04", "2026-05", "2026-06"];
const BALANCE_DATES = ["2026-06-01", "2026-12-31", "2027-04-01"];

export async function read(credential: string | undefined, paths: string[]): Promise<Exchange[]> {
  const exchanges = [];
  for (const path of paths) {
    const request = { credential: String(credential), path };
    exchanges.push({ request, answer: await succeed(request) });
  }
  return exchanges;
}

export async function readCompany({ tokens, ids }: Staff): Promise<Exchange[]> {
  const only = { select: { id: true }, orderBy: { id: "asc" } } as const;
  const applications = await db().application.findMany(only);
  const attachments = await db().attachment.findMany(only);
  const people = await db().employee.findMany(only);
  const records = await db().recordBatch.findMany(only);
  const employees = FOLLOWED.map((who) => `/employees/${ids[who]}`);

  const asHr = [
    ...SETTINGS,
    "/departments",
    "/calendars/works/days?year=2026",
    ...applications.map(({ id }) => `/applications/${id}`),
    ...attachments.map(({ id }) => `/attachments/${id}`),
    ...people.map(({ id }) => `/employees/${id}`),
    ...employees.flatMap((path) => BALANCE_DATES.map((on) => `${path}/balances?on=${on}`)),
    ...employees.flatMap((path) => [`${path}/schedule`, `${path}/overtime?month=2026-06`]),
    ...EXPORTS.map((what) => `/exports/${what}?from=2026-06-01&to=2026-06-02`),
    ...employees.map((path) => `${path}/allowances`),
    ...["annual", "study", "sick"].map((code) => `/leave-types/${code}/policies`),
    ...records.flatMap(({ id }) => [`/records/${id}`, `/records/${id}/results`]),
    ...PAYROLL_MONTHS.map((month) => `/exports/payroll?month=${month}`),
    "/payroll-months",
    "/forms/expense?version=1",
    "/forms/expense?version=2",
    "/exports/applications?type=expense",
    "/roster?week=2026-06-01",
    "/roster?week=2026-06-08",
    "/team-calendar?month=2026-07&scope=everyone",
    `/employees/${ids.tess}/attendance?month=2026-05`,
    "/reports/leave?year=2026",
    "/reports/overtime?year=2026",
  ];
  const asAdmin = [
    "/webhooks",
    "/me/tokens",
    "/second-factor-policy",
    ...[ids.sam, ids.tess, ids.noor].map((id) => `/employees/${id}/sign-in`),
  ];
  return [
    ...(await read(tokens.hana, asHr)),
    ...(await read(tokens.ada, asAdmin)),
    ...(await read(tokens.max, ["/stand-ins", "/applications?view=todo"])),
    ...(await read(tokens.sam, ["/applications?view=todo"])),
    ...(await read(tokens.pia, ["/applications?view=copied"])),
    ...(await read(tokens.emma, ["/me", "/clock", "/notifications", "/employees?search=wojcik"])),
  ];
}
