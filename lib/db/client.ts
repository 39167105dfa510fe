import { PrismaMariaDb } from "@prisma/adapter-mariadb";
import { PrismaPg } from "@prisma/adapter-pg";
import { processWide } from "@/lib/process-wide";
import { linkClient } from "./adapter-link";
import { databaseUrl, dialectOf, mariaDbConfig, postgresConfig, type Dialect } from "./connection";
import { PrismaClient as MysqlClient } from "./generated/mysql/client";
import { PrismaClient as PostgresClient } from "./generated/postgresql/client";
import { preparedNameOf } from "./prepared";
import { limitMariaDbSilence, limitPostgresSilence } from "./silence";

const current = processWide<{ client?: PostgresClient }>("db", () => ({}));

export function dialect(): Dialect {
  return dialectOf(databaseUrl());
}

// Any other format makes Prisma take a stack trace for every query.
const OPTIONS = { errorFormat: "minimal" } as const;

function connect(url: string): PostgresClient {
  if (dialectOf(url) === "postgresql") {
    const config = limitPostgresSilence(postgresConfig(url));
    const factory = new PrismaPg(config, { statementNameGenerator: preparedNameOf });
    return linkClient(factory, (adapter) => new PostgresClient({ ...OPTIONS, adapter }));
  }
  return linkClient(
    new PrismaMariaDb(limitMariaDbSilence(mariaDbConfig(url))),
    (adapter) => new MysqlClient({ ...OPTIONS, adapter }) as unknown as PostgresClient,
  );
}

/** The process's connection pool. `DATABASE_URL` picks the client when it is first used. */
export function db(): PostgresClient {
  return (current.client ??= connect(databaseUrl()));
}

export async function disconnect(): Promise<void> {
  const { client } = current;
  current.client = undefined;
  await client?.$disconnect();
}
