// The company that each release stores for its successors. It is filled through the API, on fixed
// dates. Add to it whatever a new release can store: the fixtures of earlier ones stay as they are.
import { signInWithPassword } from "@/lib/auth/password-sign-in";
import { sessionCookie } from "@/lib/auth/session-cookie";
import { loadCompany } from "@/lib/company/company";
import { runJob } from "@/lib/jobs/jobs";
import { findWork } from "@/lib/worker/work";
import type { MailServer } from "../mail-server";
import { SAMPLE_ID_NUMBER, SAMPLE_REASON } from "../sample-company";
import { changeApplications, closePayroll, recordForMany } from "./changes";
import { claimExpenses } from "./company-form";
import {
  approved,
  byHr,
  correction,
  leave,
  onboarding,
  overtime,
  REGULARIZATION,
  resignation,
  trip,
} from "./filings";
import { ADMIN, deliverOutboxTo, type Recording } from "./fixtures";
import { setUpSignIn } from "./sign-in";
import type { Staff } from "./staff";
import { setLeaveTerms, setWorkingTime } from "./terms";

/** A Monday. Every date below is chosen around it. */
export const FIRST_DAY = new Date("2026-06-01T08:00:00Z");

/** A reserved name, and never called: see `deliverOutboxTo`. */
const NOWHERE = "https://receiver.invalid/hooks";

async function organise(staff: Staff): Promise<void> {
  await staff.hire("hana", "Hana Resources", { role: "hr", department: "People" });
  await staff.hire("max", "Max Manager", { department: "Engineering", jobTitle: "Lead" });
  await staff.hire("sam", "Sam O'Standin", { department: "Engineering" });
  const report = { managerId: staff.ids.max, department: "Engineering" };
  const onProbation = { ...report, status: "probation", startDate: "2026-03-02" };
  await staff.hire("emma", "Emma Employee", report);
  await staff.hire("wang", "王小明", { ...onProbation, timeZone: "Asia/Shanghai", locale: "zh" });
  await staff.hire("pia", "Pia Wójcik", onProbation);
  await staff.hire("leo", "Leo Leaver", report);
  await staff.hire("tess", "Tess Terms", { ...report, employeeNumber: "E-0042" });
  const inTheWorks = { ...report, department: "Works" };
  await staff.hire("noor", "Noor Nights", { ...inTheWorks, email: null, employeeNumber: "0007" });
  await staff.hire("raj", "Raj Roster", { ...inTheWorks, employeeNumber: "0008" });

  const days = { mon: "full", tue: "full", wed: "full", thu: "full", fri: "am" };
  await staff.send("hana", "PATCH", `/employees/${staff.ids.pia}/schedule`, {
    from: "2026-06-01",
    workWeek: { ...days, sat: "off", sun: "off" },
    shift: { start: "08:00", end: "17:00", breakStart: "12:00", breakEnd: "13:00" },
  });
  await staff.send("hana", "PUT", "/calendars/works", { name: "The works" });
  const holiday = { kind: "holiday", name: "Founders' day" };
  await staff.send("hana", "PUT", "/calendars/works/days/2026-07-08", holiday);
  await staff.send("hana", "PATCH", `/employees/${staff.ids.emma}/schedule`, { calendar: "works" });

  await staff.send("hana", "PUT", "/leave-types/study", {
    name: "Study leave",
    daysPerYear: 12,
    accrual: "monthly",
    carryOverMaxDays: 3,
    carryOverExpires: "03-31",
  });
  await staff.send("hana", "PATCH", "/application-types/leave", {
    parallel: true,
    route: [{ approver: "manager" }, { approver: "hr", when: { amountOver: 3 } }],
  });
  await staff.sendWithKey("hana", `/employees/${staff.ids.emma}/adjustments`, {
    leaveType: "annual",
    days: 2.5,
    date: "2026-06-01",
    reason: "Long service",
  });
}

async function settleApplications(staff: Staff): Promise<void> {
  const holiday = leave("2026-07-06", "2026-07-10", { reason: SAMPLE_REASON });
  const attachmentIds = [await staff.upload("emma", "note.pdf")];
  await staff.file("emma", { ...holiday, attachmentIds }, approved, byHr);
  await staff.file("emma", leave("2026-12-31", "2027-01-04", { fromHalf: "pm" }), approved);
  await staff.file("emma", leave("2026-08-03", "2026-08-03"), ["max", "reject"]);
  const cancelled = leave("2026-08-10", "2026-08-11");
  await staff.file("emma", cancelled, approved, ["emma", "cancel"], approved);
  await staff.file("pia", leave("2026-06-12", "2026-06-12", { leaveType: "study" }), approved);
  await staff.file("emma", overtime("2026-06-02", "time_off"), approved);
  await staff.file("wang", overtime("2026-06-06", "pay"), approved);
  await staff.file("pia", overtime("2026-06-03", "pay"), ["pia", "withdraw"]);
  await staff.file("emma", correction("2026-06-01"), approved);
  const report = { details: { to: "2026-05-28", report: "Two leads" } };
  await staff.file("emma", trip("2026-05-26", "2026-05-27"), approved, ["emma", "close", report]);
  await staff.file("wang", trip("2026-06-15", "2026-06-17"), approved);
  await staff.file("wang", REGULARIZATION, approved, byHr);
  await staff.file("max", onboarding("Nora", "cn_resident", SAMPLE_ID_NUMBER), byHr);
  await staff.file("leo", resignation("2026-09-30"), approved, byHr);
  await staff.send("emma", "POST", "/clock", { direction: "in" });
}

async function openApplications(staff: Staff): Promise<void> {
  const attachmentIds = [await staff.upload("emma", "tickets.pdf")];
  const shorter = { details: leave("2026-09-07", "2026-09-08").details };
  await staff.file(
    "emma",
    leave("2026-09-07", "2026-09-09"),
    ["max", "return"],
    ["emma", "resubmit", shorter],
    ["emma", "comment", { attachmentIds }],
  );
  await staff.file("leo", leave("2026-07-20", "2026-07-21"), approved, ["leo", "cancel"]);
  await staff.file("pia", correction("2026-06-01"), ["max", "return"]);
  await staff.file("pia", REGULARIZATION, approved);
  const longer = { details: leave("2026-10-19", "2026-10-21").details };
  await staff.file("tess", leave("2026-10-19", "2026-10-20"), approved, ["tess", "amend", longer]);
  const toSam = { approverId: staff.ids.sam };
  await staff.file("emma", trip("2026-10-05", "2026-10-07"), ["hana", "reassign", toSam]);
}

async function leaveToStandIn(staff: Staff): Promise<void> {
  const period = { standInId: staff.ids.sam, from: "2026-06-01", to: "2026-06-30" };
  await staff.send("max", "POST", "/stand-ins", period);
  await staff.file("leo", overtime("2026-06-04", "pay"), ["sam", "approve"]);
  await staff.file("emma", overtime("2026-06-09", "time_off"));
  await staff.file("leo", correction("2026-06-01"));
  await staff.file("wang", resignation("2027-03-31"));
  await staff.file("max", onboarding("Omar", "passport", "E12345678"));
  await staff.hire("ivy", "Ivy Invited", { startDate: "2026-06-08" });
}

async function planChristmas(staff: Staff): Promise<void> {
  const holiday = { kind: "holiday", name: "Christmas Day" };
  await staff.send("hana", "PUT", "/calendars/works/days/2026-12-25", holiday);
  await staff.sendWithKey("hana", "/records/preview", {
    ...leave("2026-12-24", "2026-12-24"),
    comment: "Not decided yet",
    applicantIds: [staff.ids.raj],
  });
}

/** Does the outbox's work on these topics alone, and leaves what follows from it undelivered. */
async function workOn(...topics: string[]): Promise<void> {
  for (const topic of topics) {
    const due = await findWork(new Date());
    for (const work of due.filter(({ name }) => name.startsWith(`${topic}/`))) {
      while (await work.run(() => new Date(), new AbortController().signal));
    }
  }
}

async function pauseMail(mailServer: MailServer): Promise<void> {
  mailServer.refuses = { recipient: () => "554 5.7.1 Relay access denied" };
  await workOn("mail");
  mailServer.refuses = {};
}

export async function fillCompany(
  staff: Staff,
  receiver: { url: string },
  mailServer: MailServer,
  passTime: (ms: number) => void,
): Promise<Pick<Recording, "sessionCookie" | "webhookSecret" | "signIn">> {
  await organise(staff);
  await setWorkingTime(staff);
  await setLeaveTerms(staff);
  const signIn = await setUpSignIn(staff);
  passTime(24 * 3_600_000);
  await settleApplications(staff);
  await changeApplications(staff);
  await claimExpenses(staff);
  await recordForMany(staff);
  await closePayroll(staff);
  await runJob("probation-reminders", new Date());
  await deliverOutboxTo(receiver);

  // The outbox is left with work at every stage: changes, notices, mails and webhook calls.
  const { secret } = await staff.send("ada", "POST", "/webhooks", { url: NOWHERE });
  await openApplications(staff);
  await workOn("application.changed", "notice");
  await pauseMail(mailServer);
  await staff.file("pia", leave("2026-11-02", "2026-11-02"));
  await workOn("application.changed");
  await leaveToStandIn(staff);
  await planChristmas(staff);

  const { session } = await signInWithPassword(await loadCompany(), ADMIN);
  const { name, value } = await sessionCookie(session);
  return { sessionCookie: `${name}=${value}`, webhookSecret: secret, signIn };
}
