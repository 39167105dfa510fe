import { ESLint } from "eslint";
import { expect, test } from "vitest";

// These rules need no types, and loading the project for them would take most of a minute.
const eslint = new ESLint({
  ruleFilter: ({ ruleId }) => ruleId.startsWith("no-restricted-"),
  overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
});

async function rulesBrokenBy(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return [...new Set(messages.map(({ ruleId }) => ruleId))];
}

test.for([
  ["app/page.tsx", "@/lib/db/client"],
  ["app/page.tsx", "@/cli/output"],
  ["app/page.tsx", "../lib/db/client"],
  ["components/card.tsx", "@/lib/db/direct"],
  ["components/card.tsx", "@prisma/client"],
  ["proxy.ts", "@/lib/db/client"],
  ["cli/main.ts", "@/lib/db/transaction"],
  ["cli/main.ts", "@/components/api"],
  ["cli/main.ts", "@/app/_server"],
  ["lib/leave/days.ts", "@/app/_server"],
  ["lib/leave/days.ts", "@/components/api"],
  ["lib/leave/days.ts", "../../cli/output"],
  ["lib/leave/days.ts", "pg"],
  ["lib/leave/days.ts", "mariadb"],
  ["lib/leave/days.ts", "@/lib/db/generated/postgresql/client"],
  ["lib/leave/days.ts", "@/tests/support/samples"],
  ["lib/db/locks.ts", "@/lib/people/person"],
  ["lib/db/locks.ts", "../people/person"],
  ["lib/db/locks.ts", "@/app/_server"],
])("%s may not import %s", async ([file, source]) => {
  expect(await rulesBrokenBy(file, `import "${source}";`)).toEqual(["no-restricted-imports"]);
  expect(await rulesBrokenBy(file, `import("${source}");`)).toEqual(["no-restricted-syntax"]);
});

test.for([
  ["app/page.tsx", "@/lib/applications"],
  ["cli/main.ts", "@/lib/verify/verify"],
  ["lib/leave/days.ts", "@/lib/db/client"],
  ["lib/db/locks.ts", "pg"],
])("%s may import %s", async ([file, source]) => {
  expect(await rulesBrokenBy(file, `import "${source}"; import("${source}");`)).toEqual([]);
});

test("raw SQL is written only in lib/db", async () => {
  const code = "tx.$queryRaw`SELECT 1`;";
  expect(await rulesBrokenBy("lib/leave/days.ts", code)).toEqual(["no-restricted-properties"]);
  expect(await rulesBrokenBy("lib/db/locks.ts", code)).toEqual([]);
});
