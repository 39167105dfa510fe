// `node scripts/ensure.mjs packages|build`: does whatever of that is not done yet.
import { spawnSync } from "node:child_process";
import { isBuilt, isInstalled } from "./freshness.mjs";

function run(step, command) {
  console.error(step);
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`This is Node ${process.versions.node}: install Node 20.19 or later.`);
  process.exit(1);
}

if (!isInstalled()) run("Installing packages", "npm ci --include=dev --no-audit --no-fund");
if (process.argv[2] === "build" && !isBuilt()) run("Building the portal", "npm run -s build");
