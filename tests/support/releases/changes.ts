// What happens to the company's applications after approval, and what HR records and closes.
import { approved, byHr, correction, leave, overtime } from "./filings";
import type { Staff, Step } from "./staff";

const corrected = ({ details }: { details: object }): Step => ["hana", "correct", { details }];

export async function changeApplications(staff: Staff): Promise<void> {
  const amended: Step = ["tess", "amend", { details: leave("2026-06-22", "2026-06-24").details }];
  await staff.file("tess", leave("2026-06-22", "2026-06-23"), approved, amended, approved);
  const halfDay = leave("2026-09-14", "2026-09-14", { toHalf: "am" });
  await staff.file("tess", leave("2026-09-14", "2026-09-15"), approved, corrected(halfDay));
  await staff.file("tess", leave("2026-09-21", "2026-09-21"), approved, ["hana", "void"]);
  const paid = overtime("2026-06-01", "pay");
  await staff.file("tess", overtime("2026-06-01", "time_off"), approved, corrected(paid));
  await staff.file("tess", correction("2026-05-29"), approved, corrected(correction("2026-05-28")));

  await staff.file("tess", leave("2026-07-13", "2026-07-17"), approved, byHr);
  await staff.file("tess", leave("2026-07-14", "2026-07-15", { leaveType: "sick" }));
  await staff.file(
    "noor",
    leave("2026-06-06", "2026-06-07", { leaveType: "shift_leave" }),
    approved,
  );

  // A day off inside approved leave has that leave counted again.
  await staff.file("raj", leave("2026-08-17", "2026-08-19"), approved);
  await staff.send("hana", "PUT", `/employees/${staff.ids.raj}/roster/2026-08-18`, { shift: null });
}

export async function recordForMany(staff: Staff): Promise<void> {
  const { sam, tess } = staff.ids;
  const closed = (date: string) => ({ ...leave(date, date), comment: "The site is closed" });

  const shutdown = { ...closed("2026-12-31"), everyone: true };
  const { recordId } = await staff.sendWithKey("hana", "/records/preview", shutdown);
  await staff.sendWithKey("hana", `/records/${recordId}/confirm`);

  const mistake = { ...closed("2026-11-27"), applicantIds: [sam, tess] };
  const record = await staff.sendWithKey("hana", "/applications/record", mistake);
  await staff.sendWithKey("hana", `/records/${record.recordId}/undo`, { comment: "Wrong day" });
}

/** May's closed sheet carries a difference from April, and June's open one a difference from May. */
export async function closePayroll(staff: Staff): Promise<void> {
  for (const month of ["2026-04", "2026-05"]) {
    await staff.sendWithKey("hana", `/payroll-months/${month}/close`);
    await staff.sendWithKey("hana", "/applications/record", {
      ...overtime(`${month}-14`, "pay"),
      comment: "Reported late",
      applicantIds: [staff.ids.raj],
    });
  }
}
