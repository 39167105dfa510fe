// `node scripts/ensure.mjs packages|build|tarball`: does whatever of that is not done yet.
import { spawnSync } from "node:child_process";
import { isBuilt, isInstalled } from "./freshness.mjs";

/** What npm and Next print on the way is of use only if they fail. */
function run(step, command) {
  console.error(step);
  const options = { shell: true, stdio: ["ignore", "pipe", "ignore"], maxBuffer: Infinity };
  const { status, stdout } = spawnSync(`${command} 2>&1`, options);
  if (status === 0) return;
  console.error(String(stdout));
  process.exit(status ?? 1);
}

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`This is Node ${process.versions.node}: install Node 20.19 or later.`);
  process.exit(1);
}

// npm runs `prepare` after a plain install too. Only a tarball or a git install needs the build.
const goal = process.argv[2];
const isPackaging =
  ["pack", "publish"].includes(process.env.npm_command) || process.env._PACOTE_NO_PREPARE_;
if (goal === "tarball" && !isPackaging) process.exit();

if (!isInstalled()) {
  run(
    "Installing packages, which takes a minute or so",
    "npm ci --include=dev --no-audit --no-fund",
  );
}
if (goal !== "packages" && !isBuilt()) {
  run("Building the portal, which takes a minute or so", "npm run -s build");
}
