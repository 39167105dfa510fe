// A trip to the database costs more than what it fetches, so small reads can share one.
import { queryPrepared } from "./prepared";
import { sql } from "./sql";
import type { Db, Prisma } from "./types";

/** Its values come back as text. None may hold a comma, and only the last ones may be null. */
interface Select {
  values: Prisma.Sql;
  /** FROM, and all that follows it. */
  source?: Prisma.Sql;
}

/** A read that has been built and not yet sent, so that it can travel with others. */
export interface Read<T> {
  selects: Select[];
  parse(rows: string[][]): T;
}

export const NO_READ: Read<undefined> = { selects: [], parse: () => undefined };

interface Line {
  part: number | bigint;
  line: string;
}

/** One statement. It is a union, so each select is still served by its own index. */
export async function readTogether<Results extends unknown[]>(
  from: Db,
  ...reads: { [Part in keyof Results]: Read<Results[Part]> }
): Promise<Results> {
  const selects = reads.flatMap((read, part) =>
    read.selects.map(
      ({ values, source = sql.empty }) =>
        sql`SELECT ${sql.raw(`${part}`)} AS part, CONCAT_WS(',', ${values}) AS line ${source}`,
    ),
  );
  const lines =
    selects.length > 0
      ? await queryPrepared<Line[]>(from, "reads", sql.join(selects, " UNION ALL "))
      : [];
  const rowsOf = (part: number): string[][] =>
    lines.filter((one) => Number(one.part) === part).map(({ line }) => line.split(","));
  return reads.map((read, part) => read.parse(rowsOf(part))) as Results;
}
