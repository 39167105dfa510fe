// Reads the plan of every statement behind every list, report, export and job, at 10,000 people.
import { buildHistory } from "@/bench/history/build";
import type { Bench, Figures, Measure } from "@/bench/measure";
import { tapDatabase, type Tap } from "@/bench/plans/capture";
import { loadCast, prepareCompany, type Reads } from "@/bench/plans/cast";
import { companyReads } from "@/bench/plans/company";
import { explain, type TableRead } from "@/bench/plans/explain";
import { pageReads } from "@/bench/plans/pages";
import { verify } from "@/bench/support/database";
import { groupBy } from "@/lib/base/group";
import { listTables, withConnection } from "@/lib/db/direct";

const PEOPLE = 10_000;
/** More would mean a statement for each of a page's 25 rows. */
const MOST_STATEMENTS_FOR_A_PAGE = 20;
const READS_ROWS = /^[\s(]*(SELECT|WITH|UPDATE|DELETE)/;
const EXCUSED = [
  // A year is a third of this history, and a scan is the quickest way to a third of a table.
  /^report on decisions scans applications$/,
  /^report on leave scans leave_ledger$/,
  // While the table is this small, PostgreSQL would rather read it than look up a page's people.
  /^(people|roster) .* scans users$/,
];

interface Finding extends TableRead {
  name: string;
  statements: number;
  /** The tables of which one statement read more than half. */
  scanned: string[];
}

function countRows(url: string): Promise<Map<string, number>> {
  return withConnection(url, async (connection) => {
    const sizes = new Map<string, number>();
    for (const table of await listTables(connection)) {
      const [row] = await connection.query(`SELECT COUNT(*) AS size FROM ${table}`);
      sizes.set(table, Number(row?.size));
    }
    return sizes;
  });
}

async function inspect(tap: Tap, reads: Reads, sizes: Map<string, number>): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [name, read] of Object.entries(reads)) {
    const sent = await tap.capture(read);
    const parts: TableRead[] = [];
    for (const [first] of groupBy(sent, ({ sql }) => sql).values()) {
      if (first && READS_ROWS.test(first.sql)) parts.push(...(await explain(tap, first)));
    }
    const [widest = { table: "", rows: 0 }] = parts.sort((a, b) => b.rows - a.rows);
    const scans = parts.filter(({ table, rows }) => rows > (sizes.get(table) ?? Infinity) / 2);
    findings.push({
      name,
      ...widest,
      statements: sent.length,
      scanned: scans.map(({ table }) => table),
    });
  }
  return findings;
}

/** For each list, the filter that made it read the most. */
function worstOfEach(findings: Finding[]): Finding[] {
  const lists = groupBy(findings, ({ name }) => name.replace(/ \{.*/, ""));
  return [...lists.values()].flatMap((group) => group.sort((a, b) => b.rows - a.rows).slice(0, 1));
}

async function readPlans(databaseUrl: string, print: Bench["print"]): Promise<Figures> {
  const sizes = [...(await countRows(databaseUrl))];
  const ofAtLeast = (rows: number): Map<string, number> =>
    new Map(sizes.filter(([, size]) => size >= rows));
  const [tap, cast] = [await tapDatabase(), await loadCast()];
  const pages = await inspect(tap, pageReads(cast), ofAtLeast(PEOPLE));
  // What is about the whole company may read a table that has one row for each person.
  const company = await inspect(tap, companyReads(cast), ofAtLeast(2 * PEOPLE));

  const worst = worstOfEach([...pages, ...company]);
  for (const { name, rows, table, statements } of worst) {
    print(
      name,
      `${Math.round(rows).toLocaleString("en")} rows of ${table}; ${statements} statements`,
    );
  }
  const faults = [
    ...[...pages, ...company].flatMap(({ name, scanned }) =>
      scanned.map((table) => `${name} scans ${table}`),
    ),
    ...pages
      .filter(({ statements }) => statements > MOST_STATEMENTS_FOR_A_PAGE)
      .map(({ name, statements }) => `${name} sends ${statements} statements`),
  ].filter((fault) => !EXCUSED.some((excuse) => excuse.test(fault)));
  if (faults.length > 0) throw new Error(`Some plans are bad:\n${faults.join("\n")}`);
  return {
    mostRowsRead: Object.fromEntries(worst.map(({ name, rows }) => [name, Math.round(rows)])),
  };
}

export const plans: Measure = {
  runs: "with all",
  async run({ serverUrl, report, print }) {
    report("building 10,000 people and their history");
    const { databaseUrl } = await buildHistory(serverUrl, "plans", PEOPLE);
    await prepareCompany();
    const figures = await readPlans(databaseUrl, print);
    report(await verify(databaseUrl));
    return figures;
  },
};
