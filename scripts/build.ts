// `npm run build`: the Prisma clients, the command and the portal. No database, no network.
import { spawnSync } from "node:child_process";
import { buildCommand } from "./build-command";
import { forgetBuild, recordBuild, sourceDigest } from "./freshness.mjs";
import { makeBuildPortable } from "./portable-build";
import { generateClients } from "./schema/clients";

const digest = sourceDigest();
forgetBuild();
await generateClients();
await buildCommand();

const { status } = spawnSync(process.execPath, ["node_modules/next/dist/bin/next", "build"], {
  stdio: ["ignore", process.stderr, process.stderr],
  env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1" },
});
if (status !== 0) process.exit(status ?? 1);
makeBuildPortable();
recordBuild(digest);
