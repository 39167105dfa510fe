// A machine that loses its power or its network closes no connection. Without these limits, the
// pool would wait on a dead database, and the database keep a dead server's locks, for hours.
import { Socket } from "node:net";
import type { PoolConfig as MariaDbConfig } from "mariadb";
import type { PoolConfig as PostgresConfig } from "pg";

// Well above the statement timeout: a database that is there has answered by then.
const SILENCE_SECONDS = 45;
const SILENCE_MS = SILENCE_SECONDS * 1000;

export function limitPostgresSilence(config: PostgresConfig): PostgresConfig {
  return {
    ...config,
    idle_in_transaction_session_timeout: SILENCE_MS,
    // A new connection has to prepare every statement again, so an idle one is kept while it may be.
    idleTimeoutMillis: SILENCE_MS - 5_000,
    stream() {
      const socket = new Socket();
      return socket.setTimeout(SILENCE_MS, () => socket.destroy());
    },
  };
}

export function limitMariaDbSilence(config: MariaDbConfig): MariaDbConfig {
  return {
    ...config,
    socketTimeout: SILENCE_MS,
    // The server cannot tell an idle connection from a lost one, so the pool lets go of it first.
    sessionVariables: { wait_timeout: SILENCE_SECONDS + 5 },
  };
}
