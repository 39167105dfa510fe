import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const LINKS = ".next/node_modules";
const SERVER = ".next/server";
const HASH = /-[\da-f]{16}$/;

function linkedPackages(): string[] {
  return readdirSync(LINKS).flatMap((name) =>
    name.startsWith("@") ? readdirSync(join(LINKS, name)).map((own) => `${name}/${own}`) : [name],
  );
}

/**
 * Turbopack loads a package that it does not bundle through a link with a name like `pg-587764f7…`.
 * `npm pack` drops links, so this gives the packages their own names back.
 */
export function makeBuildPortable(): void {
  const aliases = linkedPackages();
  const files = readdirSync(SERVER, { recursive: true, encoding: "utf8" });
  for (const file of files.filter((name) => name.endsWith(".js"))) {
    const code = readFileSync(join(SERVER, file), "utf8");
    const portable = aliases.reduce(
      (text, alias) => text.replaceAll(alias, alias.replace(HASH, "")),
      code,
    );
    if (portable !== code) writeFileSync(join(SERVER, file), portable);
  }
  rmSync(LINKS, { recursive: true });
}
