import { expect, test } from "vitest";
import { readIcs } from "@/lib/files/read-ics";
import { cellText } from "@/lib/files/sheet";

function read(...events: string[]) {
  const body = events.map((event) => `BEGIN:VEVENT\n${event}\nEND:VEVENT`).join("\n");
  const { rows } = readIcs(`BEGIN:VCALENDAR\n${body}\nEND:VCALENDAR`, "2029-12-31");
  return rows.slice(1).map(({ cells }) => cells.map(cellText).join(" "));
}

test("the end of an event is exclusive, and folded lines are joined", () => {
  const event = "DTSTART;VALUE=DATE:20270501\nDTEND;VALUE=DATE:20270503\nSUMMARY:May\\, \n Day";
  expect(read(event)).toEqual(["2027-05-01 May, Day", "2027-05-02 May, Day"]);
});

test("a yearly holiday repeats, but not where it is excepted or moved", () => {
  const yearly = "UID:x\nDTSTART:20261225\nRRULE:FREQ=YEARLY\nEXDATE:20281225\nSUMMARY:Xmas";
  const moved = "UID:x\nRECURRENCE-ID;VALUE=DATE:20271225\nDTSTART:20271227\nSUMMARY:Xmas";
  expect(read(yearly, moved)).toEqual(["2026-12-25 Xmas", "2029-12-25 Xmas", "2027-12-27 Xmas"]);
});

test("spaces at the ends of lines hide no event", () => {
  const lines = [
    "BEGIN:VCALENDAR",
    "BEGIN:VEVENT",
    "DTSTART:20270503",
    "END:VEVENT",
    "END:VCALENDAR",
  ];
  expect(readIcs(lines.join(" \r\n"), "2029-12-31").rows[1]?.cells[0]).toEqual({
    date: "2027-05-03",
  });
});

test("a time zone moves no date", () => {
  const times = "DTSTART;TZID=Asia/Tokyo:20270101T000000\nDTEND;TZID=Asia/Tokyo:20270102T000000";
  expect(read(`${times}\nSUMMARY:New Year`)).toEqual(["2027-01-01 New Year"]);
});

test("cancelled events and mere observances are no holidays", () => {
  const day = "DTSTART:20271031\nSUMMARY:Halloween";
  expect(read(`${day}\nSTATUS:CANCELLED`, `${day}\nDESCRIPTION:Observance\\nTo hide`)).toEqual([]);
});

test.each([
  ["damagedCalendar", "DTSTART:20270230"],
  ["damagedCalendar", "SUMMARY:No date"],
  ["longEvent", "DTSTART:20270101\nDTEND:20290101"],
  ["repeatingEvent", "DTSTART:20270101\nRRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30"],
])("%s: %j", (key, event) => {
  expect(() => read(event)).toThrow(`files.refused.${key}`);
});
