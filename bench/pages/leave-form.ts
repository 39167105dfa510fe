// How a browser calls a server action is Next's own business, so the request is not written here:
// Chromium files leave once, and what it sent is repeated for other people.
import { randomUUID } from "node:crypto";
import type { Browser } from "playwright";
import { openPage } from "@/bench/support/browser";
import { BROWSER_HEADERS, type Call } from "@/bench/support/http";
import { LEAVE_DATES } from "@/bench/support/leave";
import { asTyped, button, fillDetails, visit } from "@/e2e/support/applications";
import { KEY_FIELD } from "@/lib/forms/form-data";

const FORM_PATH = "/applications/new/leave";
const RECEIPT_PATH = /\/applications\/\d+$/;

export interface Applicant {
  id: bigint;
  name: string;
  cookie: { name: string; value: string };
}

/** Gives one field of a multipart body another value. React puts a prefix before its name. */
function withField(body: string, name: string, value: string): string {
  const heading = `${name}"\r\n\r\n`;
  if (!body.includes(heading)) throw new Error(`The browser sent no field called ${name}.`);
  const start = body.indexOf(heading) + heading.length;
  return body.slice(0, start) + value + body.slice(body.indexOf("\r\n", start));
}

/** Files leave as `first`, and returns the same submission for anyone else. */
export async function learnSubmission(
  browser: Browser,
  portalUrl: string,
  first: Applicant,
): Promise<(applicant: Applicant) => Call> {
  const page = await openPage(browser, portalUrl, first.cookie);
  await visit(page, FORM_PATH);
  const { from, to } = LEAVE_DATES;
  await fillDetails(page, { leaveType: "annual", from: asTyped(from), to: asTyped(to) });
  const [response] = await Promise.all([
    // The form's previews are server actions too, and they carry no key.
    page.waitForResponse((each) => each.request().postData()?.includes(KEY_FIELD) === true),
    button(page, "Submit application").click(),
  ]);
  await page.waitForURL(RECEIPT_PATH);
  const headers = await response.request().allHeaders();
  delete headers["content-length"];
  const body = response.request().postData() ?? "";
  await page.close();

  return ({ id, name, cookie }) => ({
    url: response.url(),
    headers: {
      ...headers,
      "accept-encoding": BROWSER_HEADERS["accept-encoding"],
      cookie: `${cookie.name}=${cookie.value}`,
    },
    body: withField(withField(body, "applicantId", String(id)), KEY_FIELD, randomUUID()),
    expects: [response.status()],
    shows: new RegExp(`${name} · submitted`),
  });
}
