import { afterAll, describe, expect, test, vi } from "vitest";
import { holidaysOf, listRegions } from "@/lib/calendar/regions";
import { eachDate } from "@/lib/time/dates";
import { scheduleWith, SERVER_ZONES } from "@/tests/support/schedules";

const datesOf = (days, ...kinds) =>
  days
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ date }) => date.slice(5))
    .sort();
const range = (from, to) => eachDate(`2026-${from}`, `2026-${to}`).map((date) => date.slice(5));

afterAll(() => vi.unstubAllEnvs());

describe.each(SERVER_ZONES)("with the server in %s", (zone) => {
  const holidays = (region, year) => {
    vi.stubEnv("TZ", zone);
    return holidaysOf(region, year, "en");
  };

  test("China's 2026 has the announced days off and make-up days, and 248 working days", async () => {
    const days = await holidays("CN", 2026);
    expect(datesOf(days, "holiday", "rest_day")).toEqual([
      ...range("01-01", "01-03"),
      ...range("02-15", "02-23"),
      ...range("04-04", "04-06"),
      ...range("05-01", "05-05"),
      ...range("06-19", "06-21"),
      ...range("09-25", "09-27"),
      ...range("10-01", "10-07"),
    ]);
    expect(datesOf(days, "workday")).toEqual([
      "01-04",
      "02-14",
      "02-28",
      "05-09",
      "09-20",
      "10-10",
    ]);

    const schedule = scheduleWith({ days });
    const year = eachDate("2026-01-01", "2026-12-31");
    expect(year.filter((date) => schedule.day(date).kind === "workday")).toHaveLength(248);
  });

  test("only thirteen of China's days off are statutory holidays", async () => {
    expect(datesOf(await holidays("CN", 2026), "holiday")).toEqual([
      ...["01-01", ...range("02-16", "02-19"), "04-05", "05-01", "05-02"],
      ...["06-19", "09-25", ...range("10-01", "10-03")],
    ]);
  });

  test("England has eight weekdays off in 2027", async () => {
    const ordinary = scheduleWith();
    const days = await holidays("GB-ENG", 2027);
    const weekdays = days.filter(({ date }) => ordinary.day(date).kind === "workday");
    expect(datesOf(weekdays, "holiday").join(" ")).toBe(
      "01-01 03-26 03-29 05-03 05-31 08-30 12-27 12-28",
    );
  });

  test("a holiday that starts at midday is a half day", async () => {
    expect(datesOf(await holidays("IS", 2027), "half_holiday")).toEqual(["12-24", "12-31"]);
  });

  test("a holiday of several days covers each, and one that starts at sunset not its eve", async () => {
    const russia = datesOf(await holidays("RU", 2027), "holiday");
    expect(russia.slice(0, 8)).toEqual(range("01-01", "01-08"));
    const israel = datesOf(await holidays("IL", 2027), "holiday", "half_holiday");
    expect(israel.filter((date) => date.startsWith("10-0"))).toEqual(["10-02", "10-03"]);
  });
});

test("China's 2027 is unknown until it is announced, and not a year without holidays", async () => {
  expect(await holidaysOf("CN", 2027, "en")).toBeUndefined();
});

test("holidays and regions are named in the reader's language", async () => {
  expect(await holidaysOf("CN", 2026, "zh")).toContainEqual({
    date: "2026-10-01",
    kind: "holiday",
    name: "国庆节",
  });
  expect(await listRegions("zh")).toContainEqual({ code: "CN", name: "中国" });
  expect(await listRegions("en")).toContainEqual({
    code: "GB-ENG",
    name: "United Kingdom – England",
  });
});
