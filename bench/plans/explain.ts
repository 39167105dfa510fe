import type { SqlQuery } from "@prisma/driver-adapter-utils";
import { dialect } from "@/lib/db/client";
import type { Tap } from "./capture";

/** One part of a plan, with the rows that it really went through, kept or not. */
export interface TableRead {
  table: string;
  rows: number;
}

type PlanNode = Record<string, unknown>;

const PREFIXES = {
  postgresql: "EXPLAIN (ANALYZE, TIMING OFF, FORMAT JSON)",
  // Rows that are refused inside an index would not be counted.
  mysql: "SET STATEMENT optimizer_switch = 'index_condition_pushdown=off' FOR ANALYZE FORMAT=JSON",
};

function readOf(node: PlanNode, sql: string): TableRead | undefined {
  const count = (name: string): number => Number(node[name] ?? 0);
  if (node["Relation Name"]) {
    const rows = count("Actual Rows") + count("Rows Removed by Filter");
    return { table: String(node["Relation Name"]), rows: rows * count("Actual Loops") };
  }
  if (!node.table_name) return undefined;
  // MariaDB names a table by its alias.
  const alias = String(node.table_name);
  const table =
    sql.replaceAll("`", "").match(`(?:FROM|JOIN) (\\w+) (?:AS )?${alias}\\b`)?.[1] ?? alias;
  return { table, rows: count("r_rows") * count("r_loops") };
}

function nodesOf(plan: unknown): PlanNode[] {
  if (typeof plan !== "object" || plan === null) return [];
  return [plan as PlanNode, ...Object.values(plan).flatMap(nodesOf)];
}

/** Runs the statement again, and answers with what its plan read. */
export async function explain(tap: Tap, statement: SqlQuery): Promise<TableRead[]> {
  const plan: unknown = JSON.parse(await tap.resend(PREFIXES[dialect()], statement));
  return nodesOf(plan).flatMap((node) => readOf(node, statement.sql) ?? []);
}
