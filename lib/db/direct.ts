import { createConnection } from "mariadb";
import pg from "pg";
import { dialectOf, mariaDbConfig, postgresConfig, type Dialect } from "./connection";

/** One connection outside the pool, with no time limits: for migrations, backup and restore. */
export interface DirectConnection {
  dialect: Dialect;
  /** Parameters are written `?` on both databases. */
  query<Row = Record<string, unknown>>(text: string, values?: unknown[]): Promise<Row[]>;
  /** A query's rows in batches, never all in memory. Only inside a transaction. */
  stream<Row>(text: string, batchSize: number): AsyncIterable<Row[]>;
  /** A table's or a column's name, quoted. */
  quote(name: string): string;
  close(): Promise<void>;
}

// A lost connection fails the next query. Without a listener it would end the process instead.
function ignore(): void {}

async function connectToPostgres(url: string): Promise<DirectConnection> {
  const client = new pg.Client({ ...postgresConfig(url), lock_timeout: 0, statement_timeout: 0 });
  client.on("error", ignore);
  await client.connect();
  return {
    dialect: "postgresql",
    async query<Row>(text: string, values?: unknown[]) {
      let position = 0;
      const numbered = values ? text.replaceAll("?", () => `$${++position}`) : text;
      return (await client.query(numbered, values)).rows as Row[];
    },
    async *stream<Row>(text: string, batchSize: number) {
      await client.query(`DECLARE streamed NO SCROLL CURSOR FOR ${text}`);
      for (;;) {
        const { rows } = await client.query(`FETCH ${batchSize} FROM streamed`);
        if (rows.length === 0) break;
        yield rows as Row[];
      }
      await client.query("CLOSE streamed");
    },
    quote: (name) => client.escapeIdentifier(name),
    close: () => client.end(),
  };
}

async function connectToMysql(url: string): Promise<DirectConnection> {
  const connection = await createConnection({
    ...mariaDbConfig(url),
    initSql: "SET time_zone = '+00:00'",
    autoJsonMap: false,
  });
  connection.on("error", ignore);
  return {
    dialect: "mysql",
    query: (text, values) => connection.query(text, values),
    async *stream<Row>(text: string, batchSize: number) {
      const rows = connection.queryStream(text);
      let batch: Row[] = [];
      try {
        for await (const row of rows) {
          if (batch.push(row) < batchSize) continue;
          yield batch;
          batch = [];
        }
      } finally {
        // A stream left half read would hold the connection up for ever.
        (rows as typeof rows & { close(): void }).close();
      }
      if (batch.length > 0) yield batch;
    },
    quote: (name) => connection.escapeId(name),
    close: () => connection.end(),
  };
}

export function connectDirectly(url: string): Promise<DirectConnection> {
  return dialectOf(url) === "postgresql" ? connectToPostgres(url) : connectToMysql(url);
}

/** Closing the connection also releases its locks, and rolls back what was not committed. */
export async function withConnection<T>(
  url: string,
  work: (connection: DirectConnection) => Promise<T>,
): Promise<T> {
  const connection = await connectDirectly(url);
  try {
    return await work(connection);
  } finally {
    await connection.close();
  }
}

/** SQL for the schema that holds the portal's tables. */
export function currentSchema({ dialect }: DirectConnection): string {
  return dialect === "postgresql" ? "current_schema()" : "DATABASE()";
}

/** The portal's tables, by name. Prisma's record of migrations is not one of them. */
export async function listTables(connection: DirectConnection): Promise<string[]> {
  const tables = await connection.query<{ name: string }>(
    `SELECT table_name AS name FROM information_schema.tables
     WHERE table_schema = ${currentSchema(connection)} AND table_type = 'BASE TABLE'
       AND table_name <> '_prisma_migrations'`,
  );
  return tables.map(({ name }) => name).sort();
}
