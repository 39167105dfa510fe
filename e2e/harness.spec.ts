import { expect, test } from "./support/test";

test("each browser is signed in as its own person", async ({ page, team, signIn, openAs }) => {
  await signIn(team.admin);
  const hrPage = await openAs(team.hr);
  await Promise.all([page.goto("/settings"), hrPage.goto("/settings")]);

  await expect(page.locator("body")).toContainText(team.admin.name);
  await expect(hrPage.locator("body")).toContainText(team.hr.name);
});

test("an error in the browser's console fails a test", async ({ page }) => {
  test.fail();
  await page.evaluate(() => console.error("planted"));
});
