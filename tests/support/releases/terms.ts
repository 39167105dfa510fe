// The terms on which the company's people work and take leave, most of them from a date.
import type { Staff } from "./staff";

const EARLY = { start: "06:00", end: "14:00" };
const NIGHT = { start: "22:00", end: "06:00", breakStart: "02:00", breakEnd: "02:30" };

export async function setWorkingTime(staff: Staff): Promise<void> {
  const { noor, raj, tess } = staff.ids;
  await staff.send("hana", "PUT", "/shifts/Early", EARLY);
  const cycle = [EARLY, EARLY, NIGHT, NIGHT, null, null];
  await staff.send("hana", "PUT", "/work-patterns/Rotation", { cycle, worksHolidays: true });
  const assignment = { from: "2026-06-01", cycleStartsOn: "2026-05-30", personIds: [noor] };
  await staff.sendWithKey("hana", "/work-patterns/Rotation/assign", assignment);
  await staff.send("hana", "PUT", `/employees/${raj}/roster/2026-06-06`, { shift: "Early" });
  await staff.send("hana", "PUT", `/employees/${raj}/roster/2026-06-08`, { shift: null });
  await staff.send("hana", "PUT", `/employees/${raj}/roster/2026-06-09`, { shift: NIGHT });

  await staff.send("hana", "PUT", "/calendars/works/years/2026");
  const move = { from: "2026-07-01", calendar: "works" };
  await staff.send("hana", "PATCH", `/employees/${tess}/schedule`, move);
  await staff.send("hana", "PATCH", "/working-time", {
    hours: { start: "08:30", end: "17:00", breakStart: "12:00", breakEnd: "13:00" },
    hoursFrom: "2027-01-01",
    overtime: { dailyCapHours: 4, dailyCapOnDaysOff: true },
  });
}

export async function setLeaveTerms(staff: Staff): Promise<void> {
  const { noor, raj, tess } = staff.ids;
  const sickness = { name: "Sick leave", daysPerYear: null, approval: "none", replacesLeave: true };
  await staff.send("hana", "PUT", "/leave-types/sick", sickness);
  const nextYear = { name: "Study leave", daysPerYear: 15, from: "2027-01-01" };
  await staff.send("hana", "PUT", "/leave-types/study", nextYear);
  await staff.send("hana", "PUT", "/leave-types/shift_leave", {
    name: "Shift leave",
    unit: "hours",
    hoursPerYear: 120,
    yearStart: "04-01",
    offeredTo: { people: [noor, raj] },
  });

  const allowance = { from: "2026-07-01", daysPerYear: 30 };
  await staff.send("hana", "PUT", `/employees/${tess}/allowances/annual`, allowance);
  const opening = { leaveType: "annual", date: "2026-06-01" };
  await staff.sendWithKey("hana", `/employees/${tess}/opening-balances`, {
    ...opening,
    days: 18.5,
  });
  const taken = { ...opening, says: "taken", days: 3 };
  await staff.sendWithKey("hana", `/employees/${raj}/opening-balances`, taken);

  const limit = { department: "Works", maxAway: 1, from: "2026-08-01", to: "2026-08-31" };
  await staff.sendWithKey("hana", "/absence-limits", limit);
  const blackout = { maxAway: 0, from: "2027-02-01", to: "2027-02-05" };
  await staff.sendWithKey("hana", "/absence-limits", blackout);
}
