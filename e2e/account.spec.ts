import { endSessions } from "@/lib/auth/sessions";
import { db } from "@/lib/db/client";
import { PASSWORD, withPassword } from "@/tests/support/passwords";
import { signInByForm } from "./support/sign-in";
import { expect, test } from "./support/test";

const button = (page, name) => page.getByRole("button", { name, exact: true });

test("a form keeps what was typed through a mistake, a lost connection and an expired session", async ({
  page,
  context,
  team: { employee },
  signIn,
  consoleErrors,
}) => {
  consoleErrors.allow(/ERR_INTERNET_DISCONNECTED|401/);
  await signIn(await withPassword(employee));
  await page.goto("/account/tokens");
  const summary = page.getByRole("main").getByRole("alert");
  const create = button(page, "Create token");

  await page.getByLabel("Expires").selectOption("7");
  await page.getByLabel("Read-only").check();
  await create.click();
  await expect(summary).toBeFocused();
  await summary.getByRole("link", { name: "Name: This is required." }).click();
  await expect(page.getByLabel("Name")).toBeFocused();
  await page.keyboard.type("Payroll");

  await context.setOffline(true);
  await create.click();
  await expect(summary).toContainText("The portal did not answer");
  await context.setOffline(false);

  await endSessions(db(), employee.id);
  await create.click();
  const opening = context.waitForEvent("page");
  await summary.getByRole("link", { name: "Sign in again" }).click();
  const otherTab = await opening;
  await signInByForm(otherTab, employee.email, PASSWORD);
  await expect(otherTab.getByRole("heading")).toHaveText("You are signed in again");
  await otherTab.close();

  await expect(page.getByLabel("Expires")).toHaveValue("7");
  await create.dblclick();
  const token = await page.getByLabel("Your new token").inputValue();
  const list = () =>
    page.request.get("/api/v1/me/tokens", { headers: { authorization: `Bearer ${token}` } });
  const { items } = await (await list()).json();
  expect(items).toMatchObject([{ name: "Payroll", readOnly: true }, { name: "Tests" }]);
  await expect(page.getByLabel("Name")).toHaveValue("");

  await button(page.getByRole("listitem").filter({ hasText: "Payroll" }), "Revoke").click();
  await button(page.getByRole("dialog"), "Revoke").click();
  await expect(page.getByText("The token is revoked.")).toBeVisible();
  expect((await list()).status()).toBe(401);
});

test("on a phone, someone changes their password, language and theme", async ({
  page,
  team: { employee },
  signIn,
  openAs,
  consoleErrors,
}) => {
  consoleErrors.allow(/403/);
  await page.setViewportSize({ width: 375, height: 700 });
  await signIn(await withPassword(employee));
  const elsewhere = await openAs(employee);
  await page.goto("/settings/sign-in");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("You cannot open this page");

  await button(page, "Menu").click();
  await page.getByRole("link", { name: employee.name }).click();
  await page.getByLabel("Current password").fill(PASSWORD);
  await page.getByLabel("New password").fill("a wholly new password");
  await button(page, "Change password").click();
  await expect(page.getByText("Your password is changed.")).toBeVisible();
  expect((await elsewhere.request.get("/api/v1/me")).status()).toBe(401);

  await page.getByLabel("简体中文").check();
  await page.getByLabel("Dark").check();
  await button(page, "Save preferences").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("账户");
  await expect(page.locator("html")).toHaveAttribute("lang", "zh-CN");
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(15, 16, 20)");
});
