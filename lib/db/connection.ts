import type { PoolConfig as MariaDbConfig } from "mariadb";
import type { PoolConfig as PostgresConfig } from "pg";
import { countSetting } from "@/lib/count-setting";

export type Dialect = "postgresql" | "mysql";

// Both stay far below Prisma's transaction timeout, which must never be the one to fire.
const LOCK_TIMEOUT_SECONDS = 3;
const STATEMENT_TIMEOUT_SECONDS = 20;
const CONNECT_TIMEOUT_MS = 5_000;
const DEFAULT_POOL_SIZE = 10;

// Every session is at READ COMMITTED, whatever the server's default: the lock depends on it.
const POSTGRES_SESSION = [
  String.raw`-c default_transaction_isolation=read\ committed`,
  "-c TimeZone=UTC",
  "-c DateStyle=ISO",
].join(" ");
const MYSQL_SESSION = [
  "SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED",
  // MySQL skips the /*M! */ part; it has no limit for statements that write.
  `SET time_zone = '+00:00', innodb_lock_wait_timeout = ${LOCK_TIMEOUT_SECONDS}
   /*M! , max_statement_time = ${STATEMENT_TIMEOUT_SECONDS} */`,
];

export function databaseUrl(): string {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error("DATABASE_URL is not set. Start with `countersign start`.");
  return url;
}

export function dialectOf(url: string): Dialect {
  if (/^postgres(ql)?:/.test(url)) return "postgresql";
  if (/^(mysql|mariadb):/.test(url)) return "mysql";
  throw new Error("DATABASE_URL must start with postgresql://, mysql:// or mariadb://.");
}

export function poolSize(): number {
  return countSetting("COUNTERSIGN_POOL_SIZE", DEFAULT_POOL_SIZE);
}

export function postgresConfig(url: string): PostgresConfig {
  // The driver would let options in the address replace ours. Ours come last, and so win.
  const address = new URL(url);
  const options = `${address.searchParams.get("options") ?? ""} ${POSTGRES_SESSION}`;
  address.searchParams.delete("options");
  return {
    connectionString: address.href,
    max: poolSize(),
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    lock_timeout: LOCK_TIMEOUT_SECONDS * 1000,
    statement_timeout: STATEMENT_TIMEOUT_SECONDS * 1000,
    options,
  };
}

export function mariaDbConfig(url: string): MariaDbConfig {
  const { hostname, port, username, password, pathname, searchParams } = new URL(url);
  return {
    host: hostname.replace(/^\[|\]$/g, ""),
    port: Number(port) || 3306,
    user: decodeURIComponent(username),
    password: decodeURIComponent(password),
    database: decodeURIComponent(pathname.slice(1)),
    ssl: searchParams.get("ssl") === "true",
    allowPublicKeyRetrieval: searchParams.get("allowPublicKeyRetrieval") === "true",
    connectionLimit: poolSize(),
    minimumIdle: 1,
    connectTimeout: CONNECT_TIMEOUT_MS,
    acquireTimeout: CONNECT_TIMEOUT_MS + 1000,
    initSql: MYSQL_SESSION,
  };
}
