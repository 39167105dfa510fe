// Connections to MariaDB and MySQL. Only MariaDB runs what stands in a /*M! */ comment.
import { createPool, type ConnectionConfig, type Pool } from "mariadb";
import type { MysqlAddress } from "./address/parse";
import {
  LOCK_TIMEOUT_SECONDS,
  SILENCE_TIMEOUT_SECONDS,
  STATEMENT_TIMEOUT_SECONDS,
} from "./connection";

// On Galera, a node first catches up with what the others have committed, so that people read
// their own writes. A single statement that loses against another node is tried again.
// Not every build knows these variables, so they are set only where Galera is on.
const GALERA_SESSION = `/*M! BEGIN NOT ATOMIC
  IF EXISTS (SELECT 1 FROM information_schema.global_variables
             WHERE variable_name = 'WSREP_ON' AND variable_value = 'ON') THEN
    EXECUTE IMMEDIATE 'SET wsrep_sync_wait = 7, wsrep_retry_autocommit = 10';
  END IF; */
  DO 0
/*M! ; END */`;

const SESSION = [
  // Whatever the server's default: the lock depends on it.
  "SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED",
  "SET time_zone = '+00:00'",
  GALERA_SESSION,
];

// MySQL has no limit for statements that write. The server cannot tell an idle connection from a
// lost one, so it waits a little longer than the pool does.
const TIME_LIMITS = `SET innodb_lock_wait_timeout = ${LOCK_TIMEOUT_SECONDS},
  wait_timeout = ${SILENCE_TIMEOUT_SECONDS + 5}
  /*M! , max_statement_time = ${STATEMENT_TIMEOUT_SECONDS} */`;

export const ASK_IF_GALERA =
  "SHOW GLOBAL VARIABLES WHERE variable_name = 'wsrep_on' AND value = 'ON'";

/** Without time limits. */
export function mysqlConfig(address: MysqlAddress): ConnectionConfig {
  const { host, port = 3306, user, password, database, socketPath } = address;
  return {
    ...{ host, port, user, password, database, socketPath },
    ssl: (address.tls ?? false) as ConnectionConfig["ssl"],
    allowPublicKeyRetrieval: address.allowsPublicKeyRetrieval,
    connectTimeout: address.connectTimeoutMs,
    initSql: SESSION,
  };
}

export function createMysqlPool(address: MysqlAddress): Pool {
  return createPool({
    ...mysqlConfig(address),
    initSql: [...SESSION, TIME_LIMITS],
    connectionLimit: address.poolSize,
    minimumIdle: 1,
    // The driver wants this to be longer than it takes to connect.
    acquireTimeout: Math.max(address.poolTimeoutMs, address.connectTimeoutMs + 1000),
    socketTimeout: SILENCE_TIMEOUT_SECONDS * 1000,
  });
}
