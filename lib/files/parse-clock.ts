// How time clocks and time sheets write a punch, beyond a plain time of day.
import { addDays } from "@/lib/time/dates";
import type { ClockTime } from "@/lib/time/spans";
import { timeOfMinute } from "@/lib/time/spans";
import { parseMoment } from "./parse-moment";
import type { Cell } from "./sheet";
import { EPOCH_1900, EPOCH_1904, momentOfSerial } from "./xlsx/serial";

const NO_PUNCH =
  /^([-–—:/\s]+|n\/a|absent|missing|no records?|未打卡|缺卡|无需打卡|休息|旷工|请假|无)$/i;
const NEXT_DAY = /次日|翌日|第二天|next day|\(\+1d?\)|\+1d?$/i;
const PAST_24_HOURS = /^(2[4-9]|3\d|4[0-7]):([0-5]\d)(:[0-5]\d)?$/;
/** A workbook keeps 30:00 as 1.25, which reads as 06:00 on the day after its epoch. */
const DAYS_AFTER_EPOCH = [EPOCH_1900, EPOCH_1904].map((epoch) => addDays(epoch, 1));

/** Whether the cell only says that nobody punched, such as `-` or `缺卡`. */
export function saysNoPunch(cell: Cell): boolean {
  return typeof cell === "string" && NO_PUNCH.test(cell);
}

/** The time of day of `次日 01:10`, `01:10 (+1)` or `25:10`. Undefined for any other cell. */
export function parseNextDayTime(cell: Cell): ClockTime | undefined {
  if (typeof cell === "number") {
    // A whole 1 is more likely a count or a code than a midnight.
    return cell > 1 && cell < 2 ? momentOfSerial(cell, EPOCH_1900)?.time : undefined;
  }
  if (typeof cell === "object") {
    return DAYS_AFTER_EPOCH.includes(cell.date ?? "") ? (cell.time ?? "00:00") : undefined;
  }
  const text = cell.normalize("NFKC");
  const [, hours, minutes] = PAST_24_HOURS.exec(text) ?? [];
  if (hours) return timeOfMinute(Number(hours) * 60 + Number(minutes));
  if (!NEXT_DAY.test(text)) return undefined;
  const moment = parseMoment(text.replace(NEXT_DAY, " "), "ymd");
  return moment?.date ? undefined : moment?.time;
}
