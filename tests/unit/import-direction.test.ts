import { readdirSync, readFileSync } from "node:fs";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { LAYERS } from "@/eslint.config.mjs";
import { inPackage } from "@/lib/base/package-root";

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
  ["components/card.tsx", "@/app/layout"],
  ["cli/main.ts", "@/lib/db/transaction"],
  ["cli/main.ts", "@/components/api"],
  ["cli/main.ts", "@/app/layout"],
  ["lib/leave/days.ts", "@/app/layout"],
  ["lib/leave/days.ts", "@/components/api"],
  ["lib/leave/days.ts", "../../cli/output"],
  ["lib/leave/days.ts", "pg"],
  ["lib/leave/days.ts", "mariadb"],
  ["lib/leave/days.ts", "@/lib/db/generated/postgresql/client"],
  ["lib/leave/days.ts", "@/tests/support/samples"],
  ["lib/leave/days.ts", "@/lib/kinds/kind"],
  ["lib/leave/days.ts", "../kinds/kind"],
  ["lib/approvals/store.ts", "@/lib/applications"],
  ["lib/approvals/changes/close.ts", "../../applications"],
  ["lib/applications.ts", "./worker/work"],
  ["lib/db/locks.ts", "@/lib/people/person"],
  ["lib/db/locks.ts", "../people/person"],
  ["lib/db/locks.ts", "@/app/layout"],
])("%s may not import %s", async ([file, source]) => {
  expect(await rulesBrokenBy(file, `import "${source}";`)).toEqual(["no-restricted-imports"]);
  expect(await rulesBrokenBy(file, `import("${source}");`)).toEqual(["no-restricted-syntax"]);
});

test.for([
  ["app/page.tsx", "@/lib/applications"],
  ["cli/main.ts", "@/lib/verify/verify"],
  ["lib/leave/days.ts", "@/lib/db/client"],
  ["lib/approvals/changes/close.ts", "../store"],
  ["lib/db/locks.ts", "pg"],
])("%s may import %s", async ([file, source]) => {
  expect(await rulesBrokenBy(file, `import "${source}"; import("${source}");`)).toEqual([]);
});

test.for([
  ['import Link from "next/link";', "no-restricted-imports"],
  ['import Form from "next/form";', "no-restricted-imports"],
  ['import { useRouter } from "next/navigation";', "no-restricted-imports"],
  ['location.assign("/");', "no-restricted-properties"],
  ['location.href = "/";', "no-restricted-properties"],
])("a page may not navigate with no pending state: %s", async ([code, rule]) => {
  expect(await rulesBrokenBy("app/page.tsx", code)).toEqual([rule]);
  expect(await rulesBrokenBy("components/card.tsx", code)).toEqual([rule]);
});

test("raw SQL is written only in lib/db", async () => {
  const code = "tx.$queryRaw`SELECT 1`;";
  expect(await rulesBrokenBy("lib/leave/days.ts", code)).toEqual(["no-restricted-properties"]);
  expect(await rulesBrokenBy("lib/db/locks.ts", code)).toEqual([]);
});

test("every folder of lib has its place among the layers", () => {
  const names = readdirSync(inPackage("lib")).map((name) => name.replace(/\.ts$/, ""));
  expect(LAYERS.toSorted()).toEqual(names.toSorted());
});

test("the architecture page draws the layers in their order", () => {
  const page = readFileSync(inPackage("docs/developing/architecture.md"), "utf8");
  const lines = /```text\n([^`]+)```/.exec(page)[1].trim().split("\n");
  expect(lines.flatMap((line) => line.split(/ {2,}/).slice(0, -1))).toEqual(LAYERS);
});

test.for([
  "app/page.tsx",
  "components/card.tsx",
  "cli/main.ts",
  "lib/applications.ts",
  "lib/base/log.ts",
  "lib/db/locks.ts",
])("%s may not read the environment for itself", async (file) => {
  for (const code of ["process.env.PORT;", "const { env } = process;"]) {
    expect(await rulesBrokenBy(file, code)).toEqual(["no-restricted-properties"]);
  }
  const imported = await rulesBrokenBy(file, 'import { env } from "node:process";');
  expect(imported).toEqual(["no-restricted-imports"]);
});
