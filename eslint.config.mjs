import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const forbidImports = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

const drivers = {
  group: ["@prisma/*", "pg", "mariadb", "@/lib/db/generated/*"],
  message: "Only lib/db knows the database drivers.",
};
const entryPoints = {
  group: ["@/app/*", "@/cli/*", "@/components/*"],
  message: "Imports run one way: app and cli, then lib, then lib/db.",
};
const databaseAccess = {
  group: ["@/lib/db/client", "@/lib/db/transaction"],
  message: "Only lib touches the database: call a function there.",
};
const capabilities = {
  regex:
    "^@/lib/(?!db/|time/|refusal$|process-wide$|log$|operator-error$|package-root$|count-setting$)",
  message: "lib/db is the bottom layer and knows no capability.",
};

export default defineConfig(
  globalIgnores([".next", "dist", "data", "data-*", "lib/db/generated", "next-env.d.ts"]),
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  { rules: { eqeqeq: "error" } },
  {
    files: ["{app,cli,components,lib,scripts,bench}/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/await-thenable": "error",
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ["{app,components}/**/*.{ts,tsx}"],
    extends: [next.configs["core-web-vitals"], reactHooks.configs.flat.recommended],
  },
  forbidImports(["{app,cli,components}/**"], [drivers, databaseAccess]),
  forbidImports(["lib/**"], [drivers, entryPoints], ["lib/db/**"]),
  forbidImports(["lib/db/**"], [entryPoints, capabilities]),
);
