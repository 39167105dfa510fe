// The columns of time sheets, of daily reports such as DingTalk's and Feishu's, and of clocks' logs.
import type { Expected } from "@/lib/files/columns";
import { foldWord } from "@/lib/files/headings";
import { parseNextDayTime, saysNoPunch } from "@/lib/files/parse-clock";
import { SHAPES, type Shape } from "@/lib/files/shapes";
import { cellText } from "@/lib/files/sheet";
import type { PlacedPunch } from "@/lib/attendance/working-day";
import { PERSON_ALIASES } from "../people";
import { vocabulary } from "../row-reader";

export type Direction = PlacedPunch["direction"];

/** The numbers are ZKTeco's states: work, a break and overtime each have a pair, and 255 is none. */
export const DIRECTIONS = vocabulary<Direction>({
  in: [
    ...["clock in", "check in", "c/in", "i", "break in", "overtime in", "ot in", "0", "3", "4"],
    ...["上班", "上班打卡", "签到", "上班签到", "加班签到", "外出返回"],
  ],
  out: [
    ...["clock out", "check out", "c/out", "o", "break out", "overtime out", "ot out", "1", "2"],
    ...["5", "下班", "下班打卡", "签退", "下班签退", "加班签退", "外出"],
  ],
  unspecified: ["255"],
});

const IN = [
  ...["clock in", "check in", "punch in", "time in", "in time", "in", "clock in time"],
  ...["check in time", "上班打卡时间", "上班打卡", "签到时间", "签到", "实际上班时间"],
];
const OUT = [
  ...["clock out", "check out", "punch out", "time out", "out time", "out", "clock out time"],
  ...["check out time", "下班打卡时间", "下班打卡", "签退时间", "签退", "实际下班时间"],
];

/** A heading's words may come in any order, so this also gives `上班2打卡时间`. */
function numbered(headings: string[], number: number): string[] {
  return headings.map((heading) => `${heading} ${number}`);
}

const ALIASES = {
  ...PERSON_ALIASES,
  employee_number: [
    ...PERSON_ALIASES.employee_number,
    ...["ac no", "enroll number", "en no", "person id", "personnel id", "user id", "badge"],
    ...["考勤号码", "登记号码"],
  ],
  date: ["work date", "attendance date", "punch date", "day", "日期", "考勤日期", "打卡日期"],
  clock_in: [...IN, ...numbered(IN, 1), "first in", "first punch", "最早打卡时间", "上班时间"],
  clock_out: [...OUT, ...numbered(OUT, 1), "last out", "last punch", "最晚打卡时间", "下班时间"],
  clock_in_2: numbered(IN, 2),
  clock_out_2: numbered(OUT, 2),
  clock_in_3: numbered(IN, 3),
  clock_out_3: numbered(OUT, 3),
  time: ["punch time", "check time", "timestamp", "date time", "打卡时间", "日期时间", "时间"],
  direction: [
    ...["in out", "punch type", "punch state", "check type", "log type", "type", "state", "status"],
    ...["打卡类型", "方向", "类型", "记录状态", "考勤状态"],
  ],
};

export type FileField = keyof typeof ALIASES;

/** A working day's columns, in the order in which their punches are made. */
export const DAY_FIELDS = [
  ["clock_in", "in"],
  ["clock_out", "out"],
  ["clock_in_2", "in"],
  ["clock_out_2", "out"],
  ["clock_in_3", "in"],
  ["clock_out_3", "out"],
] as const;

/** Without a header, these may follow the person. The second is ZKTeco's `attlog.dat`. */
const LOG_LAYOUTS: (FileField | null)[][] = [
  ["date", "clock_in", "clock_out"],
  ["time", null, "direction"],
  ["time", "direction"],
  ["date", "time", "direction"],
  ["date", "time"],
  ["time"],
];

const isPunch: Shape = (cell) =>
  SHAPES.time(cell) || saysNoPunch(cell) || parseNextDayTime(cell) !== undefined;

export const COLUMNS: Expected<FileField> = {
  aliases: ALIASES,
  shapes: {
    email: SHAPES.email,
    employee_number: SHAPES.code,
    date: SHAPES.date,
    ...Object.fromEntries(DAY_FIELDS.map(([field]) => [field, isPunch])),
    time: isPunch,
    direction: (cell) => DIRECTIONS.has(foldWord(cellText(cell))),
  },
  vague: ["badge", "state", "status", "记录状态", "考勤状态", "时间", "上班时间", "下班时间"],
  // Beside punches, 上班时间 is when the shift was to start. DingTalk's user ID is no staff number.
  fallbacks: ["上班时间", "下班时间", "user id", "badge"],
  layouts: (["email", "employee_number"] as const).flatMap((person) =>
    LOG_LAYOUTS.map((layout) => [person, ...layout]),
  ),
};
