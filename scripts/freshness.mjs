// What has been installed and built already. Plain JavaScript: it runs before any package is there.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const BUILD_STAMP = "dist/sources.sha256";
const SOURCES = [
  ...["app", "cli", "components", "lib", "prisma", "public", "instrumentation.ts"],
  ...["next.config.mjs", "postcss.config.mjs", "package.json", "package-lock.json"],
];

function filesIn(path) {
  if (!existsSync(path) || path === join("lib", "db", "generated")) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

export function sourceDigest() {
  const hash = createHash("sha256");
  for (const file of SOURCES.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

export function isBuilt() {
  const outputs = [BUILD_STAMP, ".next/BUILD_ID", "lib/db/generated"];
  return outputs.every(existsSync) && readFileSync(BUILD_STAMP, "utf8") === sourceDigest();
}

export function forgetBuild() {
  rmSync(BUILD_STAMP, { force: true });
}

export function recordBuild(digest) {
  writeFileSync(BUILD_STAMP, digest);
}

const readJson = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined);

/** Whether npm's own record of a finished install has every package of the lock file. */
export function isInstalled() {
  const installed = readJson("node_modules/.package-lock.json")?.packages ?? {};
  return Object.entries(readJson("package-lock.json").packages).every(
    ([path, { version, optional, devOptional }]) =>
      path === "" || optional || devOptional || installed[path]?.version === version,
  );
}
