import { expect, test } from "vitest";
import { probationEndOf } from "@/lib/people/probation";

test.each([
  ["2027-03-01", 3, "2027-05-31"],
  ["2027-03-15", 6, "2027-09-14"],
  ["2027-01-31", 1, "2027-02-28"],
  ["2027-11-30", 3, "2028-02-29"],
])("probation from %s for %i months ends on %s", (start, months, end) => {
  expect(probationEndOf(start, months)).toBe(end);
});
