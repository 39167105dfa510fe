import { beforeAll, expect, test } from "vitest";
import { startServer } from "@/tests/support/command";
import { createCompany, createPerson } from "@/tests/support/factories";
import { PASSWORD, withPassword } from "@/tests/support/passwords";

const PUBLIC_ORIGIN = "https://hr.example.com";
let server, person;

const cookiesOf = (response) => response.headers.getSetCookie();
const asHeader = (cookies) => cookies.map((cookie) => cookie.split(";")[0]).join("; ");

/** As it arrives through a proxy that ends TLS and does not pass the host on. */
async function signIn(fields = {}) {
  const issued = await fetch(`${server.url}/api/auth/csrf`);
  const { csrfToken } = await issued.json();
  const credentials = { email: person.email, password: PASSWORD, csrfToken, json: "true" };
  return fetch(`${server.url}/api/auth/callback/password`, {
    method: "POST",
    headers: { origin: PUBLIC_ORIGIN, cookie: asHeader(cookiesOf(issued)) },
    body: new URLSearchParams({ ...credentials, ...fields }),
  });
}

beforeAll(async () => {
  await createCompany();
  person = await withPassword(await createPerson());
  server = await startServer({ env: { COUNTERSIGN_URL: PUBLIC_ORIGIN } });
});

test("behind a TLS proxy the cookies are secure, and the way back stays on the portal", async () => {
  const response = await signIn({ callbackUrl: "https://other.invalid/" });
  expect(await response.json()).toEqual({ url: `${PUBLIC_ORIGIN}/` });
  const cookies = cookiesOf(response);
  for (const purpose of ["session", "device"]) {
    const cookie = cookies.find((text) => text.includes(`.${purpose}=`));
    for (const attribute of [/; Secure/, /; HttpOnly/, /; SameSite=Lax/i]) {
      expect(cookie).toMatch(attribute);
    }
  }
  const me = await fetch(`${server.url}/api/v1/me`, { headers: { cookie: asHeader(cookies) } });
  expect(await me.json()).toMatchObject({ email: person.email });
});

test.each([
  ["without its CSRF token", { csrfToken: "" }, 400],
  ["with an oversized body", { password: "x".repeat(10_000) }, 413],
])("a sign-in %s is refused", async (_, fields, status) => {
  const response = await signIn(fields);
  expect(response.status).toBe(status);
  expect(asHeader(cookiesOf(response))).not.toContain(".session=");
});

test("every page has the security headers, and a nonce of its own on every script", async () => {
  const nonces = new Set();
  for (const path of ["/sign-in", "/sign-in", "/no-such-page"]) {
    const response = await fetch(server.url + path);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      "x-content-type-options": "nosniff",
      "referrer-policy": "same-origin",
      "strict-transport-security": "max-age=31536000",
      "cache-control": expect.stringContaining("no-store"),
    });
    const [, nonce] = /'nonce-(\S+)'/.exec(response.headers.get("content-security-policy"));
    const scripts = (await response.text()).match(/<script[^>]*>/g);
    expect(scripts.filter((tag) => !tag.includes(`nonce="${nonce}"`))).toEqual([]);
    nonces.add(nonce);
  }
  expect(nonces.size).toBe(3);
});
