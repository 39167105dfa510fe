import { expect, test } from "vitest";
import { setUpByLink, setupPath } from "@/lib/auth/setup";
import { authenticateToken } from "@/lib/auth/tokens";
import { db } from "@/lib/db/client";
import { PASSWORD } from "@/tests/support/passwords";

const answers = (company) => ({
  company,
  timeZone: "Europe/London",
  adminName: `Founder of ${company}`,
  adminEmail: `founder@${company}.example`,
  password: PASSWORD,
});

test("set-up needs the printed link", async () => {
  await expect(setUpByLink("a guess", answers("acme"))).rejects.toMatchObject({
    code: "forbidden",
  });
});

test("set-ups that race make one company with one admin, who is signed in", async () => {
  const key = setupPath().split("=")[1];
  const results = await Promise.allSettled(
    ["a", "b", "c", "d"].map((company) => setUpByLink(key, answers(company))),
  );
  const refusals = results.flatMap(({ reason }) => reason?.code ?? []);
  expect(refusals).toEqual(["duplicate", "duplicate", "duplicate"]);

  const { actor } = await authenticateToken(results.find(({ value }) => value).value, "session");
  expect(actor).toMatchObject({ role: "admin", name: `Founder of ${actor.company.name}` });
  const users = await db().user.findMany();
  expect(users).toHaveLength(1);
  expect(users[0].passwordHash).toMatch(/^scrypt\$32768\$8\$3\$/);
});
