import { build } from "esbuild";
import { inPackage } from "@/lib/package-root";

export const COMMAND_FILE = inPackage("dist/countersign.js");

/** Bundles cli/ and the parts of lib/ that it uses. Packages stay in node_modules. */
export async function buildCommand(): Promise<void> {
  await build({
    entryPoints: [inPackage("cli/main.ts")],
    outfile: COMMAND_FILE,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    banner: { js: "#!/usr/bin/env node" },
  });
}
