import { build } from "esbuild";
import { inPackage } from "@/lib/package-root";

/** Bundles cli/ and the parts of lib/ that it uses. Packages stay in node_modules. */
export async function buildCommand(): Promise<void> {
  await build({
    entryPoints: [inPackage("cli/main.ts")],
    outfile: inPackage("dist/countersign.js"),
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    banner: { js: "#!/usr/bin/env node" },
  });
}
