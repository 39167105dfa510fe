import { PrismaMariaDb } from "@prisma/adapter-mariadb";
import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { singleton } from "@/lib/base/singleton";
import { parseAddress, type MysqlAddress, type PostgresAddress } from "./address/parse";
import { databaseUrl, dialectOf, type Dialect } from "./connection";
import { PrismaClient as MysqlClient } from "./generated/mysql/client";
import { PrismaClient as PostgresClient } from "./generated/postgresql/client";
import { ASK_IF_GALERA, createMysqlPool } from "./mysql";
import { PostgresPool, transactionSettings, type Isolation } from "./postgres";
import type { Db } from "./types";

interface Database {
  client: PostgresClient;
  poolTimeoutMs: number;
  /** Whether it is a Galera cluster, where a row lock is local to one node. */
  isCluster: boolean;
  /** Runs first in every transaction. Usually it has nothing to send. */
  prepareTransaction(tx: Db, isolation: Isolation): Promise<void>;
}

const current = singleton<{ database?: Database }>("db", () => ({}));

// Any other format makes Prisma take a stack trace for every query.
const OPTIONS = { errorFormat: "minimal" } as const;

function openPostgres(address: PostgresAddress): Database {
  const pool = new PostgresPool(address);
  const { schema, poolTimeoutMs } = address;
  const adapter = new PrismaPg(pool as unknown as pg.Pool, { schema, disposeExternalPool: true });
  return {
    client: new PostgresClient({ ...OPTIONS, adapter }),
    poolTimeoutMs,
    isCluster: false,
    async prepareTransaction(tx, isolation) {
      if (pool.ownsSessions) return;
      await tx.$executeRawUnsafe(transactionSettings(pool.settings, isolation));
    },
  };
}

function openMysql(address: MysqlAddress): Database {
  const pool = createMysqlPool(address);
  // Nothing may be prepared. If Galera aborts a transaction while a statement is being prepared, no
  // error is sent: the rest of the work then commits statement by statement, without the lock.
  const adapter = new PrismaMariaDb(pool, { disposeExternalPool: true, useTextProtocol: true });
  // A server may have been restarted as part of a cluster, so each new connection asks again.
  let [opened, asked] = [0, -1];
  pool.on("connection", () => opened++);
  return {
    client: new MysqlClient({ ...OPTIONS, adapter }) as unknown as PostgresClient,
    poolTimeoutMs: address.poolTimeoutMs,
    isCluster: false,
    async prepareTransaction(tx) {
      const openedSoFar = opened;
      if (asked === openedSoFar) return;
      this.isCluster = (await tx.$queryRawUnsafe<unknown[]>(ASK_IF_GALERA)).length > 0;
      asked = openedSoFar;
    },
  };
}

/** `DATABASE_URL` picks the database when it is first used. */
export function database(): Database {
  if (current.database) return current.database;
  const address = parseAddress(databaseUrl());
  return (current.database =
    address.dialect === "postgresql" ? openPostgres(address) : openMysql(address));
}

/** Prisma's client, on the process's connection pool. */
export function db(): PostgresClient {
  return database().client;
}

export function dialect(): Dialect {
  return dialectOf(databaseUrl());
}

export async function disconnect(): Promise<void> {
  const client = current.database?.client;
  current.database = undefined;
  // A client that has never connected would leave its pool open.
  await client?.$connect();
  await client?.$disconnect();
}
