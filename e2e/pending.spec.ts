import type { Locator, Page } from "playwright/test";
import { act, file } from "@/tests/support/applications";
import { button, visit } from "./support/applications";
import { expect, test } from "./support/test";

const bar = (page: Page) => page.locator("[aria-live] > .pending-bar");
const link = (scope: Page | Locator, name: string | RegExp) => scope.getByRole("link", { name });
const mark = (tapped: Locator) => tapped.locator("[data-pending]");

/** Holds back what the router and the actions ask for, until the returned function is called. */
async function holdAnswers(page: Page, url: string | RegExp = "**"): Promise<() => Promise<void>> {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(url, async (route) => {
    const headers = route.request().headers();
    if (headers.rsc || headers["next-action"]) await released;
    await route.continue();
  });
  return async () => {
    release();
    await page.unrouteAll({ behavior: "wait" });
  };
}

/** The bar shows from the tap until the answer, and `meanwhile` looks at the page in between. */
async function expectPending(page: Page, tap: () => Promise<unknown>, meanwhile?: () => unknown) {
  await expect(bar(page)).toBeHidden();
  const release = await holdAnswers(page);
  await tap();
  await expect(bar(page)).toHaveText("Loading…");
  await meanwhile?.();
  await release();
  await expect(bar(page)).toBeHidden();
}

/** The control itself looks different too, and stays where it is. */
async function expectPendingControl(control: Locator) {
  const look = () =>
    control.evaluate((element) => {
      const { content, backgroundColor } = getComputedStyle(element, "::after");
      return [getComputedStyle(element).backgroundImage, content, backgroundColor];
    });
  await control.scrollIntoViewIfNeeded();
  const [box, atRest] = [await control.boundingBox(), await look()];
  await expectPending(
    control.page(),
    () => control.click(),
    async () => {
      expect(await look()).not.toEqual(atRest);
      expect(await control.boundingBox()).toEqual(box);
    },
  );
}

test("every kind of tap answers before the server does", async ({ page, team, signIn }) => {
  await file(team.employee, "business_trip");
  await file(team.manager, "business_trip");
  const [main, menu] = [page.getByRole("main"), page.locator("#menu")];
  const prefetched: string[] = [];
  page.on("request", (request) => {
    if (request.headers()["next-router-prefetch"]) prefetched.push(request.url());
  });
  await signIn(team.manager);
  await visit(page, "/");

  await test.step("a menu link, a month's arrow, the bell and a row", async () => {
    await expectPendingControl(menu.locator("[href='/calendar']"));
    await expectPendingControl(link(main, "Next month"));
    await expectPendingControl(link(page, /^Notifications, /));
    await visit(page, "/applications/new");
    await expectPendingControl(main.locator("[href^='/applications/new/leave']"));
  });

  await test.step("on a phone: the drawer, a tab, a filter and a row of To do", async () => {
    await page.setViewportSize({ width: 375, height: 740 });
    await button(page, "Menu").click();
    await expectPending(page, () => menu.locator("[href='/approvals']").click());
    await expectPendingControl(link(main, "Done"));
    await page.goBack();
    await expectPending(page, () => main.locator("[name=type]").selectOption("business_trip"));
    await expectPending(page, () => link(main, team.employee.name).click());
  });

  await test.step("an action, a download and signing out", async () => {
    await expectPendingControl(button(main, "Approve"));
    await page.setViewportSize({ width: 1280, height: 720 });
    await visit(page, "/balances");
    await link(main, "Download CSV").click();
    await expect(page.getByText("The file will appear in your browser's downloads.")).toBeVisible();
    await expectPendingControl(button(menu, "Sign out"));
  });

  expect(prefetched).toEqual([]);
});

test("a search survives the tab and the application that open while it is typed", async ({
  page,
  team,
  signIn,
}) => {
  await act(team.manager, "approve", await file(team.employee, "business_trip"));
  const search = page.getByRole("searchbox");
  await signIn(team.manager);
  await visit(page, "/approvals");
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);

  await test.step("the first application opens itself", async () => {
    const release = await holdAnswers(page, /[?&]id=/);
    await link(page, "Done").click();
    await expect(page).toHaveURL(/view=done/);
    await search.fill("nob");
    await release();
    await expect(page).toHaveURL(/[?&]id=/);
    await expect(search).toBeFocused();
    await page.keyboard.type("ody");
    await page.clock.runFor(1000);
    await expect(page).toHaveURL("/approvals?view=done&q=nobody");
    await search.clear();
    await page.clock.runFor(1000);
    await expect(page).toHaveURL(/view=done&id=/);
  });

  await test.step("another tab is on its way", async () => {
    const release = await holdAnswers(page);
    await link(page, "To do").click();
    await search.fill("trip");
    await page.clock.runFor(1000);
    await release();
    await page.clock.resume();
    await expect(page).toHaveURL("/approvals?view=todo&q=trip");
    await expect(search).toBeFocused();
  });
});

test("nothing stays pending after a tap that is abandoned or fails", async ({
  page,
  team,
  signIn,
  consoleErrors,
}) => {
  const to = (path: string) => page.locator(`#menu [href='${path}']`);
  await signIn(team.employee);
  await visit(page, "/");
  await to("/account").click();
  await expect(page).toHaveURL("/account");

  await test.step("another link is tapped, and then Back", async () => {
    const release = await holdAnswers(page);
    await to("/calendar").click();
    await expect(mark(to("/calendar"))).toBeAttached();
    await to("/applications").click();
    await expect(mark(to("/applications"))).toBeAttached();
    await expect(mark(to("/calendar"))).not.toBeAttached();
    await page.goBack();
    await expect(bar(page)).toBeHidden();
    await expect(mark(page.locator("body"))).not.toBeAttached();
    await release();
  });

  await test.step("the connection fails", async () => {
    consoleErrors.allow(/ERR_FAILED|Failed to fetch/);
    await page.route("**", (route) =>
      route.request().resourceType() === "fetch" ? route.abort() : route.continue(),
    );
    await button(page, "Sign out").click();
    await expect(page.getByText("The portal did not answer.")).toBeVisible();
    await expect(bar(page)).toBeHidden();
    await expect(button(page, "Sign out")).toHaveAttribute("aria-busy", "false");

    // The router gives up, and the browser loads the page instead.
    await to("/calendar").click();
    await expect(page).toHaveURL("/calendar");
    await expect(bar(page)).toBeHidden();
  });
});
