import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/**
 * The folders of lib, from the top. Each may import only those that come after it.
 * docs/developing/architecture.md draws this list, and a test holds the drawing to it.
 */
export const LAYERS = [
  ["runtime", "web", "api", "demo"],
  ["worker", "jobs"],
  ["checklist", "imports", "reports", "exports", "verify", "backup", "privacy", "audit"],
  ["webhooks", "notifications", "mail", "outbox"],
  ["company-forms", "payroll", "bulk", "organisation", "schedules"],
  ["applications"],
  ["approvals", "kinds", "attachments"],
  ["overtime", "attendance", "absences", "leave"],
  ["auth", "people", "calendar"],
  ["core", "company"],
  ["files", "forms", "db", "refusal", "i18n", "time", "base"],
].flat();

// Prisma writes these as LIKE, which MariaDB refuses when its collation is not the connection's.
const patternFilter = {
  selector: "Property[key.name='where'] Property[key.name=/^(startsWith|endsWith|contains)$/]",
  message: "This filter fails on some MariaDB servers: use a list or a range, or filter in code.",
};

const importedEnv = {
  regex: "^(node:)?process$",
  importNames: ["env"],
  message: "Read and set environment variables through lib/base/environment.ts.",
};

/** ESLint's rule sees only `import` declarations, so `import()` gets a selector of its own. */
const forbidImports = (files, patterns) => ({
  files,
  rules: {
    "no-restricted-imports": ["error", { patterns: [...patterns, importedEnv] }],
    "no-restricted-syntax": [
      "error",
      patternFilter,
      ...patterns.map(({ regex, message }) => ({
        selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\x2F")}/]`,
        message,
      })),
    ],
  },
});

const folders = (...names) => ({
  regex: `^@/(${names.join("|")})(/|$)`,
  message: "Imports run one way: app, then components, then lib. The command uses only lib.",
});
const tooling = {
  regex: "^@/(bench|e2e|scripts|tests)/",
  message: "The product does not depend on its tests and tools.",
};
const climbing = {
  regex: "^(\\.\\./)+(app|bench|cli|components|e2e|lib|scripts|tests)(/|$)",
  message: "Name another layer with @/, so that its direction can be checked.",
};
const drivers = {
  regex: "^(@prisma/|(pg|mariadb)(/|$)|@/lib/db/generated)",
  message: "Only lib/db knows the database drivers.",
};
const databaseAccess = {
  regex: "^@/lib/db/(?!(batches|errors|types)$)",
  message: "Only lib touches the database: call a function there.",
};
const aboveLib = [tooling, climbing, drivers, databaseAccess];

const SHOW_PENDING = "Every tap shows that it is pending: use Link, FilterBar or useNavigation.";
const silentNavigation = [
  { regex: "^next/(link|form|router)(\\.js)?$", message: SHOW_PENDING },
  { regex: "^next/navigation(\\.js)?$", importNames: ["useRouter"], message: SHOW_PENDING },
];
const documentLoads = ["assign", "replace", "reload", "href"].map((property) => ({
  object: "location",
  property,
  message: SHOW_PENDING,
}));

/** Rules for a folder's own files, and for those of its subfolders, which may use one `../`. */
function layerRules(name, position) {
  const patterns = [
    tooling,
    folders("app", "cli", "components"),
    ...(name === "db" ? [] : [drivers]),
  ];
  if (position > 0) {
    patterns.push({
      regex: `^@/lib/(${LAYERS.slice(0, position).join("|")})(/|$)`,
      message: `lib/${name} may import only what comes after it in LAYERS, in eslint.config.mjs.`,
    });
  }
  const leaving = (regex) => [...patterns, { ...climbing, regex }];
  // The one file at the top of lib has no folder to stay in.
  if (name === "applications") return [forbidImports(["lib/applications.ts"], leaving("^\\."))];
  return [
    forbidImports([`lib/${name}/*`], leaving("^\\.\\./")),
    forbidImports([`lib/${name}/*/**`], leaving("^\\.\\./\\.\\./")),
  ];
}

const processEnv = { object: "process", property: "env", message: importedEnv.message };
const rawSql = ["$queryRaw", "$queryRawUnsafe", "$executeRaw", "$executeRawUnsafe"].map(
  (property) => ({ property, message: "Raw SQL lives in lib/db." }),
);

/** Where several of these match a file, the last one replaces the others. */
const forbidProperties = (files, properties) => ({
  files,
  rules: { "no-restricted-properties": ["error", ...properties] },
});

export default defineConfig(
  globalIgnores(["**/.next", "dist", "data", "data-*", "**/generated", "**/next-env.d.ts"]),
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
  forbidImports(["app/**"], [...aboveLib, ...silentNavigation, folders("cli")]),
  forbidImports(["components/**"], [...aboveLib, ...silentNavigation, folders("app", "cli")]),
  forbidImports(["cli/**"], [...aboveLib, folders("app", "components")]),
  LAYERS.flatMap(layerRules),
  forbidProperties(["{app,cli,components}/**"], [processEnv, ...documentLoads]),
  forbidProperties(["lib/**"], [processEnv, ...rawSql]),
  forbidProperties(["lib/db/**"], [processEnv]),
  forbidProperties(["lib/base/environment.ts"], rawSql),
);
