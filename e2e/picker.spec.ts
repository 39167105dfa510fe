import type { Locator, Page } from "playwright/test";
import { db } from "@/lib/db/client";
import { formatDate } from "@/lib/i18n/format";
import { saveDay } from "@/lib/schedules/edit-days";
import { act, file } from "@/tests/support/applications";
import { createPerson } from "@/tests/support/factories";
import { march } from "@/tests/support/leave";
import { asTyped, button, fillDetails, receiptId, refusal, visit } from "./support/applications";
import { expect, test } from "./support/test";

test.use({ viewport: { width: 375, height: 740 }, hasTouch: true });

test("leave starts on the team calendar, and is picked by touch and by keyboard", async ({
  page,
  team: { employee, manager, hr },
  signIn,
}) => {
  const colleague = await createPerson({ name: "Carl Colleague", manager });
  const away = { leaveType: "annual", from: march(1), to: march(1) };
  await act(manager, "approve", await file(colleague, "leave", away));
  await saveDay(hr, "default", march(2), { kind: "holiday", name: "Founders' Day" });
  const day = (date: string) =>
    page.getByRole("button", {
      name: new RegExp(`^${formatDate("en", date, { dateStyle: "long" })}`),
    });
  const bar = page.locator("[data-cost-bar]");

  await signIn(employee);
  await visit(page, `/calendar?month=${march(0).slice(0, 7)}`);
  await page.getByRole("link", { name: `Request leave on ${formatDate("en", march(0))}` }).tap();
  await expect(bar).toContainText("Uses 1 day");
  await expect(day(march(1))).toHaveAccessibleName(/Away: Carl Colleague/);
  await expect(day(march(2))).toHaveAccessibleName(/Founders' Day/);

  await day(march(4)).tap();
  await expect(page.getByLabel("Last day")).toHaveValue(asTyped(march(4)));
  await expect(page.getByText("Away at the same time")).toBeVisible();
  await expect(bar).toContainText(/Uses 4 days.*days left/);
  await expect(bar).toBeInViewport({ ratio: 1 });

  // A date that does not exist is refused, and stays to be mended.
  await page.getByLabel("Last day").fill("31/2/2027");
  await bar.getByRole("button").tap();
  await expect(refusal(page)).toContainText("Last day: Enter a real date");
  await expect(page.getByLabel("Last day")).toHaveValue("31/2/2027");
  await page.getByLabel("Last day").fill(asTyped(march(1)));
  await expect(bar).toContainText("Uses 2 days");

  // Four weeks on is in April, which the picker has to fetch.
  await day(march(4)).focus();
  for (let week = 0; week < 4; week++) await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(
    page.getByText("Nobody else in the team has approved time away this month."),
  ).toBeVisible();
  await page.getByLabel("Half days").check();
  await page.getByRole("radio", { name: "Afternoon" }).check();
  await expect(bar).toContainText("Uses 0.5 days");
  await bar.getByRole("button").tap();

  const id = BigInt(await receiptId(page));
  const { details } = await db().application.findUniqueOrThrow({ where: { id } });
  expect(details).toMatchObject({ from: march(32), to: march(32), fromHalf: "pm", toHalf: "pm" });
  await expect(page.getByRole("main")).toContainText("Which halfAfternoon");
  await expect(page.getByText("Ends with")).toBeHidden();
});

/** The part fades from the change until the server answers. */
async function expectFaded(part: Locator, change: () => Promise<void>) {
  await expect(part).toHaveAttribute("aria-busy", "false");
  let release = () => {};
  const looked = new Promise<void>((resolve) => (release = resolve));
  await part.page().route("**", (route) => looked.then(() => route.continue()));
  await change();
  await expect(part).toHaveAttribute("aria-busy", "true");
  await expect(part.locator("> *").first()).toHaveCSS("opacity", "0.4");
  release();
  await part.page().unrouteAll({ behavior: "wait" });
  await expect(part).toHaveAttribute("aria-busy", "false");
}

async function expectTimesRequired(page: Page) {
  await page.getByLabel("Hours").check();
  await page.getByRole("main").locator("[type=submit]").tap();
  await expect(refusal(page)).toContainText(/Start time.*End time/);
  for (const label of ["Start time", "End time"]) {
    await expect(page.getByLabel(label)).toHaveAccessibleDescription(/required/);
  }
  await expect(page.getByLabel("Date", { exact: true })).toHaveValue(asTyped(march(0)));
}

test("hours without times are refused, and what is out of date fades", async ({
  page,
  team: { employee, hr },
  signIn,
}) => {
  const cost = page.locator("[data-cost-bar] > div");
  await signIn(employee);
  await visit(page, "/applications/new/leave");
  await expectFaded(page.getByRole("grid"), () => button(page, "Next month").tap());
  await expectFaded(cost, () => fillDetails(page, { from: asTyped(march(0)) }));
  await expect(cost).toContainText("Uses 1 day");

  await expectTimesRequired(page);
  await expect(cost).toHaveText("Pick dates or times to see what they use.");
  await fillDetails(page, { fromTime: "09:00", toTime: "11:00" });
  await expect(cost).toContainText("Uses 0.25 days");
  await button(page, "Submit application").tap();

  await visit(page, `/applications/${await receiptId(page)}/edit`);
  await fillDetails(page, { fromTime: "", toTime: "" });
  await expectTimesRequired(page);

  await signIn(hr);
  for (const path of [`/records/new?for=${employee.id}`, "/records/new"]) {
    await visit(page, path);
    await page.getByLabel("Why HR records this").fill("Agreed by phone");
    await fillDetails(page, { from: asTyped(march(0)) });
    await expectTimesRequired(page);
  }
});
