// V8 optimises code for a process that runs for days. A test's processes end within seconds, and
// would spend a third of their time on that. The soak and the benchmarks run without these flags.
// It is plain JavaScript because vitest's configuration loads it.
import { execFileSync } from "node:child_process";

const FOR_A_SHORT_LIFE = [
  // Prisma's query compiler is WebAssembly, which stays as it was first compiled.
  "--no-wasm-dynamic-tiering",
  "--no-wasm-tier-up",
  // JavaScript must run for longer before it is optimised, and garbage is collected less often.
  "--interrupt-budget=500000",
  "--min-semi-space-size=16",
];

/** V8's flags change from one release of Node to the next, and an unknown one is fatal. */
function keepKnown(flags) {
  const help = execFileSync(process.execPath, ["--v8-options"], { encoding: "utf8" });
  return flags.filter((flag) => help.includes(`  --${flag.replace(/^--(no-)?|=.*/g, "")} (`));
}

/** A test runner's configuration calls this, and its workers inherit the choice. */
export function chooseNodeFlags() {
  process.env.TEST_NODE_FLAGS ??= keepKnown(FOR_A_SHORT_LIFE).join(" ");
}

export function nodeFlags() {
  return process.env.TEST_NODE_FLAGS?.match(/\S+/g) ?? [];
}
