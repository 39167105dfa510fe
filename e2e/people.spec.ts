import { readFile } from "node:fs/promises";
import { addEmployee } from "@/lib/organisation/add-employee";
import { changeEmployee } from "@/lib/organisation/change-employee";
import { loadActor } from "@/lib/people/person";
import { getEmployee } from "@/lib/people/view";
import { act, file } from "@/tests/support/applications";
import { createPerson } from "@/tests/support/factories";
import { expect, test } from "./support/test";

test("a new admin follows the checklist to a first approved request", async ({
  page,
  signIn,
  browser,
}) => {
  const admin = await createPerson({ name: "Ada Admin", role: "admin" });
  await signIn(admin);
  await page.goto("/");
  await page.getByLabel("Region").selectOption("GB-ENG");
  await page.getByRole("button", { name: "Use this region" }).click();
  await page.getByRole("link", { name: "Check the public holidays", exact: true }).click();
  const markComplete = { name: /^Mark \d+ as complete/ };
  await page.getByRole("button", markComplete).click();
  await page.getByRole("dialog").getByRole("button", markComplete).click();
  await expect(page.getByText(/The public holidays of \d+ are confirmed/)).toBeVisible();
  await page.goto("/");
  await expect(page.getByText("4 steps to go")).toBeVisible();
  await page.getByRole("button", { name: "Keep these routes" }).click();
  await page.getByRole("button", { name: "Go on without mail" }).click();
  await expect(page.getByText("2 steps to go")).toBeVisible();

  await page.getByRole("link", { name: "Add one person" }).click();
  await page.getByLabel("Name").fill("Nina New");
  await page.getByLabel(/^Email/).fill("nina@example.com");
  await page.getByRole("button", { name: "Add and invite" }).click();
  await page.getByRole("button", { name: "Get an invitation link" }).click();
  const link = await page.getByLabel("Invitation link").inputValue();
  const nina = await loadActor(BigInt(page.url().split("/").at(-1) ?? ""));

  const invited = await browser.newPage();
  await invited.goto(link);
  await expect(invited.locator("body")).toContainText("nina@example.com");
  await invited.close();

  await page.goto("/");
  await expect(page.getByRole("link", { name: "Invite Nina New" })).toBeVisible();
  await act(admin, "approve", await file(nina, "business_trip"));
  await page.reload();
  await expect(page.getByRole("heading", { name: "Set up Acme" })).toBeHidden();
});

test("HR builds the organisation by keyboard, and colleagues find their way in it", async ({
  page,
  team: { employee, manager, hr },
  signIn,
  openAs,
}) => {
  const zoe = await createPerson({ name: "Zoë Ångström", status: "probation" });
  await signIn(hr);
  await page.goto(`/people/${manager.id}/edit`);
  await page.getByLabel("Department").fill("Design");
  const picker = page.getByRole("combobox", { name: "Manager" });
  const save = page.getByRole("button", { name: "Save" });

  await picker.fill("emma");
  await page.getByRole("option", { name: /Emma Employee/ }).click();
  await save.click();
  await expect(page.getByRole("link", { name: /That would make a loop/ })).toBeVisible();
  await picker.fill("nobody at all");
  await expect(page.getByText("Nobody matches.").last()).toBeVisible();
  await picker.press("Escape");
  await save.click();
  await expect(page.getByRole("link", { name: /Manager: Choose from the list/ })).toBeVisible();

  // What a colleague changes while the form is open is not undone by saving it.
  await changeEmployee(hr, manager.id, { jobTitle: "Head of Design" });
  await picker.fill("angs");
  await expect(page.getByRole("option", { name: /Zoë/, selected: true })).toBeVisible();
  await picker.press("Enter");
  await expect(picker).toHaveValue("Zoë Ångström");
  await picker.press("Enter");
  await expect(page.getByText("Head of Design · Design")).toBeVisible();

  await page.goto("/settings/departments");
  await page.getByRole("button", { name: "Edit Design" }).click();
  await page.getByRole("combobox", { name: "Head" }).fill("max");
  await page.getByRole("option", { name: /Max Manager/ }).click();
  await save.click();
  await expect(page.getByRole("row", { name: /Design Max Manager/ })).toBeVisible();

  const colleague = await openAs(employee);
  await colleague.goto("/organisation");
  await colleague.getByRole("link", { name: /Zoë Ångström 1 report/ }).click();
  await colleague.getByRole("link", { name: /Max Manager/ }).click();
  await expect(colleague.getByRole("heading", { name: "Reporting to Max Manager" })).toBeVisible();
  await colleague.goto("/people");
  await colleague.getByLabel("Name, email or number").fill("zoe");
  await colleague.keyboard.press("Enter");
  await expect(colleague.getByRole("row")).toHaveCount(2);
  const profile = await colleague.request.get(`/people/${zoe.id}`);
  expect(await profile.text()).toContain(zoe.email);
  expect(await profile.text()).not.toMatch(/On probation|Start date/);
});

test("someone leaves, is rehired, leaves again and is anonymised", async ({
  page,
  team: { employee, hr },
  signIn,
}) => {
  const dialog = page.getByRole("dialog");
  async function endEmployment() {
    await page.getByRole("button", { name: "End employment" }).click();
    await expect(
      dialog.getByText(/^(This moves 1 person’s balance|No balance moves)\.$/),
    ).toBeVisible();
    await dialog.getByLabel("Do all of this now").check();
    await dialog.getByRole("button", { name: "Set last day" }).click();
    await expect(page.getByRole("button", { name: "Rehire" })).toBeVisible();
  }
  await signIn(hr);
  await page.goto(`/people/${employee.id}`);
  await endEmployment();
  await page.getByRole("button", { name: "Rehire" }).click();
  await dialog.getByRole("button", { name: "Rehire" }).dblclick();
  await expect(page.getByText("Once", { exact: true })).toBeVisible();
  expect(await getEmployee(hr, employee.id)).toMatchObject({ employment: 2, status: "probation" });
  await endEmployment();

  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Export", exact: true }).click();
  expect(await readFile(await (await download).path(), "utf8")).toContain(employee.email);

  await page.getByRole("button", { name: "Anonymise" }).click();
  await dialog.getByRole("button", { name: "Erase for good" }).click();
  await expect(page.getByRole("heading", { name: `Former employee ${employee.id}` })).toBeVisible();
});

test("saving an old form keeps the address that someone was given meanwhile", async ({
  page,
  team: { hr },
  signIn,
}) => {
  const nina = { name: "Nina New", employeeNumber: "7", startDate: "2020-03-02" };
  const id = BigInt((await addEmployee(hr, nina)).id);
  await signIn(hr);
  await page.goto(`/people/${id}/edit`);
  await changeEmployee(hr, id, { email: "nina@example.com" });
  await page.getByLabel("Job title").fill("Welder");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page).toHaveURL(`/people/${id}`);
  expect(await getEmployee(hr, id)).toMatchObject({
    jobTitle: "Welder",
    email: "nina@example.com",
  });
});
