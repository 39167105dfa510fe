import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/test";

test("HR offers a type in hours to one person, and nobody else sees it", async ({
  page,
  team,
  signIn,
  openAs,
}) => {
  await signIn(team.hr);
  await page.goto("/settings/leave/new");
  await page.getByLabel("Name").fill("Training");
  await page.getByLabel("Code").fill("training");
  await page.getByLabel("Days a year", { exact: true }).fill("28");
  await page.getByLabel("Counted in").selectOption("Hours");
  await expect(page.getByLabel("Hours a year")).toHaveValue("224");
  await page.getByLabel("Hours a year").fill("36");
  await page.getByLabel("Counted in").selectOption("Calendar days");
  await expect(page.getByLabel("Days a year", { exact: true })).toHaveValue("4.5");
  await page.getByLabel("Counted in").selectOption("Hours");
  await page.getByLabel("Hours a year").fill("37.5");
  await expect(page.getByText(/Alex works full time, and gets 37.5 hours/)).toBeVisible();

  await page.getByText("Who can use it").click();
  await page.getByLabel("Some people").check();
  await expect(page.getByLabel("Company calendar")).toBeVisible();
  await page.getByLabel("Add a person").fill("Emma");
  await page.getByRole("option", { name: /Emma Employee/ }).click();
  await expect(page.getByText(/offered to some people only/)).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.getByRole("button", { name: "Add leave type" }).click();

  await page.getByRole("link", { name: "Training" }).click();
  await expect(page.getByRole("button", { name: "Remove Emma Employee" })).toBeVisible();
  await page.goto("/leave");
  await expect(page.getByRole("link", { name: /Annual leave/ })).toBeVisible();
  await expect(page.getByRole("link", { name: /Training/ })).toHaveCount(0);

  const own = await openAs(team.employee);
  await own.goto("/leave");
  await expect(own.getByRole("link", { name: "Training 37.5 h" })).toBeVisible();
});
