// Imports and exports generated files with the built command, and prints its CPU time and memory.
// `npx tsx bench/files.ts ROWS`, on an embedded database or on an empty one in DATABASE_URL.
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inPackage } from "@/lib/package-root";

const ROWS = Number(process.argv[2] ?? 100_000);
const TEAM_SIZE = 8;
const PRINT_USAGE = `data:text/javascript,process.on("exit", () =>
  console.error(JSON.stringify(process.resourceUsage())))`;

const folder = mkdtempSync(join(tmpdir(), "countersign-files-"));

function run(label: string, args: string[], output = "output"): void {
  const stdout = openSync(join(folder, output), "w");
  const command = [inPackage("dist/countersign.js"), ...args, "--data", join(folder, "data")];
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ["--import", PRINT_USAGE, ...command], {
    stdio: ["ignore", stdout, "pipe"],
    env: { ...process.env, COUNTERSIGN_ADMIN_PASSWORD: crypto.randomUUID() },
    encoding: "utf8",
  });
  closeSync(stdout);
  if (status !== 0) throw new Error(`${label} failed:\n${stderr}`);

  const usage: NodeJS.ResourceUsage = JSON.parse(stderr.trim().split("\n").at(-1) ?? "");
  const cpu = ((usage.userCPUTime + usage.systemCPUTime) / 1e6).toFixed(1);
  const elapsed = ((performance.now() - started) / 1e3).toFixed(1);
  console.log(
    `${label}: ${cpu} s CPU, ${Math.round(usage.maxRSS / 1024)} MB, ${elapsed} s elapsed`,
  );
}

function fileOf(header: string, line: (number: number) => string): string {
  const path = join(folder, "input.csv");
  // Last first, so that every manager is listed below their reports.
  const lines = Array.from({ length: ROWS }, (_, index) => line(ROWS - index));
  writeFileSync(path, [header, ...lines].join("\n"));
  return path;
}

const email = (number: number): string => (number > 0 ? `person${number}@example.com` : "");

try {
  run("start-up alone", ["init", "--company", "Acme", "--admin", "admin@example.com"]);
  const people = fileOf("name,email,start_date,manager_email,department,id_type,id_number", (n) =>
    [`Person ${n}`, email(n), "2024-01-08", email(Math.floor(n / TEAM_SIZE))]
      .concat(`Department ${n % 50}`, "passport", `E${10_000_000 + n}`)
      .join(),
  );
  run("import employees", ["import", "employees", people]);
  run("export employees", ["export", "employees", "--format", "xlsx"], "people.xlsx");
  run("import that workbook", ["import", "employees", join(folder, "people.xlsx")]);
  const balances = fileOf("email,leave_type,days", (n) => `${email(n)},annual,${n % 20}`);
  run("import balances", ["import", "balances", balances]);
  const days = fileOf("email,date,in,out", (n) => `${email(n)},2025-03-03,09:00,17:00`);
  run("import attendance", ["import", "attendance", days]);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
