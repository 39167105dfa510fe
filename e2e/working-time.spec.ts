import { db } from "@/lib/db/client";
import { act, file } from "@/tests/support/applications";
import { createPerson } from "@/tests/support/factories";
import { march, THIS_YEAR } from "@/tests/support/leave";
import { monday } from "@/tests/support/samples";
import { expect, test } from "./support/test";

test("an employee clocks in once, and corrects a bad day", async ({ page, team, signIn }) => {
  const date = monday(-1);
  await signIn(team.employee);
  await page.goto(`/attendance?month=${date.slice(0, 7)}`);
  await page.getByRole("button", { name: "Clock in" }).dblclick();
  await expect(page.getByRole("heading", { name: /Clocked in at/ })).toBeVisible();
  expect(await db().punch.count()).toBe(1);
  await page.getByRole("button", { name: "Clock out" }).click();
  await expect(page.getByText("You are clocked out.")).toBeVisible();

  const row = page.getByRole("listitem").filter({ has: page.locator(`[datetime="${date}"]`) });
  await expect(row).toContainText("Absent");
  await row.getByRole("link", { name: "Correct this" }).click();
  await expect(page.locator('[name="details.date"]')).toHaveValue(date);
  await expect(page.locator('[name="details.clockOut"]')).toHaveValue("17:00");
});

test("HR sets up a calendar, a work week and the working rules", async ({ page, team, signIn }) => {
  await signIn(team.hr);
  await page.goto("/settings/calendars");
  // The arrow at the row's end is no link itself: the tap must reach the one that covers the row.
  const row = page.locator('li:has(.covering-link[href="/settings/calendars/default"])');
  await row.locator(".icon").last().click({ force: true });
  await page.waitForURL("/settings/calendars/default");
  await page.getByLabel("Region", { exact: true }).selectOption("GB-ENG");
  await page.getByRole("button", { name: "Save calendar" }).click();
  await expect(page.getByText("Good Friday")).toBeVisible();

  const farYear = THIS_YEAR + 5;
  await page.goto(`/settings/calendars/default?year=${farYear}`);
  await page.getByRole("button", { name: "Add a day" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Date").fill(`${farYear}-12-24`);
  await dialog.getByLabel("Name").fill("Christmas Eve");
  await dialog.getByLabel("Half-day public holiday").check();
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("listitem").filter({ hasText: "Christmas Eve" })).toBeVisible();
  await page.getByRole("button", { name: `Mark ${farYear} as complete` }).click();
  await dialog.getByRole("button", { name: `Mark ${farYear} as complete` }).click();
  await expect(page.getByText(`The public holidays of ${farYear} are confirmed`)).toBeVisible();

  await page.goto(`/people/${team.employee.id}`);
  await page.getByRole("button", { name: "Change work week" }).click();
  await dialog.getByLabel("Friday").selectOption("am");
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("Mon, Tue, Wed, Thu, Fri morning").first()).toBeVisible();

  await page.goto("/settings/working-time");
  await page.getByRole("button", { name: "Use China’s rules" }).click();
  await dialog.getByRole("button", { name: "Use these rules" }).click();
  await expect(page.getByLabel("Hours a month, at most")).toHaveValue("36");
  const attendanceLink = page.getByRole("link", { name: "Attendance" });
  await expect(attendanceLink).toBeVisible();
  await page.getByLabel("Track attendance").uncheck();
  await page.getByRole("button", { name: "Save attendance" }).click();
  await expect(attendanceLink).toBeHidden();
});

test("a colleague sees 'away' only, on the page and in a feed", async ({ page, team, signIn }) => {
  const details = { leaveType: "sick", from: march(0), to: march(1), reason: "Migraine" };
  await act(team.manager, "approve", await file(team.employee, "leave", details));
  await signIn(await createPerson({ manager: team.manager }));

  const response = await page.goto(`/calendar?month=${march(0).slice(0, 7)}`);
  await expect(page.getByRole("listitem").filter({ hasText: "Emma" })).toContainText("Away");
  expect(await response.text()).not.toMatch(/sick|migraine/i);

  await page.getByRole("button", { name: "Create a private address" }).click();
  const address = await page.getByLabel("Your private address").inputValue();
  expect((await fetch(address)).status).toBe(200);
  await page.getByRole("button", { name: "Revoke the address" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Revoke the address" }).click();
  await expect(page.getByText("The address is revoked.")).toBeVisible();
  expect((await fetch(address)).status).toBe(404);
});
