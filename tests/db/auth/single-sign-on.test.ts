import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { choosePassword } from "@/lib/auth/change-password";
import { issueLink } from "@/lib/auth/links";
import { readMethods, switchPasswords } from "@/lib/auth/methods";
import { signInWithPassword } from "@/lib/auth/sign-in";
import { removeProvider, saveProvider, signInWithClaims } from "@/lib/auth/single-sign-on";
import { loadCompany } from "@/lib/company/company";
import { db } from "@/lib/db/client";
import { createCompany, createPerson, createTeam } from "@/tests/support/factories";
import { startIdentityProvider } from "@/tests/support/identity-provider";
import { PASSWORD } from "@/tests/support/passwords";

let provider, team;
const arrive = async (email, verified = true) =>
  signInWithClaims(await loadCompany(), { email, email_verified: verified });
const arePasswordsOn = async () => (await readMethods(await loadCompany())).passwords;

async function switchPasswordsOff() {
  await arrive(team.admin.email);
  await switchPasswords(team.admin, { passwords: false });
}

beforeAll(async () => {
  provider = await startIdentityProvider("https://hr.example.com/api/auth/callback/oidc");
});
afterAll(() => provider.stop());
beforeEach(async () => {
  await createCompany();
  team = await createTeam();
  await saveProvider(team.admin, provider.settings);
});

test("only the verified address of someone who works here signs in", async () => {
  await createPerson({ email: "kate@example.com" });
  const leaver = await createPerson({ status: "left" });
  await arrive("Kate@Example.com");

  const kelvinSign = "\u212Aate@example.com";
  for (const claims of [
    ["kate@example.com", false],
    ["kate@example.com", "false"],
    ["kate@example.com", null],
    ["káte@example.com"],
    [kelvinSign],
    ["stranger@example.com"],
    [leaver.email],
  ]) {
    await expect(arrive(...claims)).rejects.toMatchObject({ code: "unauthenticated" });
  }
  expect(await db().session.count()).toBe(1);
});

test("passwords stay on until an admin has come in through the provider", async () => {
  await arrive(team.hr.email);
  await expect(switchPasswords(team.admin, { passwords: false })).rejects.toMatchObject({
    reason: { key: "auth.sso.unproven" },
  });
});

test("with passwords off, neither a password nor a link lets anyone in", async () => {
  await switchPasswordsOff();
  const { id, email } = team.employee;
  const off = { reason: { key: "auth.passwordsOff" } };
  const password = PASSWORD;
  const company = await loadCompany();
  await expect(signInWithPassword(company, { email, password })).rejects.toMatchObject(off);
  const token = (await issueLink(db(), id, "reset")).split("/").at(-1);
  await expect(choosePassword(token, { password })).rejects.toMatchObject(off);
});

test("a new name keeps passwords off; a new secret, or no provider, switches them on", async () => {
  await switchPasswordsOff();
  await saveProvider(team.admin, { ...provider.settings, name: "New", clientSecret: undefined });
  expect(await arePasswordsOn()).toBe(false);
  await saveProvider(team.admin, { ...provider.settings, clientSecret: "rotated" });
  expect(await arePasswordsOn()).toBe(true);

  await switchPasswordsOff();
  await removeProvider(team.admin);
  expect(await arePasswordsOn()).toBe(true);
});

test("only an admin changes how people sign in, and the secret is stored sealed", async () => {
  const forbidden = { code: "forbidden" };
  await expect(saveProvider(team.hr, provider.settings)).rejects.toMatchObject(forbidden);
  await expect(removeProvider(team.hr)).rejects.toMatchObject(forbidden);
  await expect(switchPasswords(team.hr, { passwords: true })).rejects.toMatchObject(forbidden);
  const stored = JSON.stringify(
    await db().setting.findUniqueOrThrow({ where: { name: "sign-in" } }),
  );
  expect(stored).not.toContain(provider.settings.clientSecret);
});

test("an issuer that is no provider is refused", async () => {
  const issuer = `${provider.settings.issuer}/nothing`;
  await expect(saveProvider(team.admin, { ...provider.settings, issuer })).rejects.toMatchObject({
    fields: { issuer: { key: "auth.sso.unreachable" } },
  });
});
