import { dialect } from "./client";
import type { Db } from "./types";

/**
 * PostgreSQL keeps the plan of a foreign-key check. One made while a table was small scans it, and
 * would go on scanning it for every row while this transaction makes it large.
 */
export async function prepareForBulkWrites(tx: Db): Promise<void> {
  if (dialect() !== "postgresql") return;
  await tx.$executeRaw`SET LOCAL enable_seqscan = off`;
  // A scan that cannot be avoided would now look dear enough to compile.
  await tx.$executeRaw`SET LOCAL jit = off`;
  await tx.$executeRaw`DISCARD PLANS`;
}
