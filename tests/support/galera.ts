// A MariaDB Galera cluster of three nodes on loopback, each with ports of its own.
import { execFile, execFileSync, spawn } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { withConnection } from "@/lib/db/direct";
import { IS_ROOT } from "@/lib/runtime/data-folder";
import { freePort, LOOPBACK } from "@/lib/runtime/ports";
import { findProgram } from "./programs";
import { until } from "./until";

const NODES = 3;
/** Below the ports that the system hands out, or one could be taken while its node is dead. */
const PORT_RANGE = [20_000, 32_000] as const;
const PROVIDER = ["/usr/lib/galera", "/usr/lib64/galera-4", "/usr/lib64/galera"]
  .map((folder) => join(folder, "libgalera_smm.so"))
  .find(existsSync);

export const NO_GALERA = "MariaDB with Galera and rsync is not installed";
export const hasGalera = (): boolean =>
  Boolean(PROVIDER && findProgram("mariadbd") && findProgram("rsync"));

interface GaleraNode {
  url: string;
  /** Resolves once it has caught up with the others. */
  start(): Promise<void>;
  /** `kill -9`. */
  kill(): Promise<void>;
}

export interface GaleraCluster {
  nodes: [GaleraNode, GaleraNode, GaleraNode];
  /** Kills every node, and deletes the data. */
  discard(): Promise<void>;
}

type Ports = Record<"sql" | "group" | "increment" | "snapshot", number>;

const run = promisify(execFile);
const program = (name: string): string => findProgram(name) ?? name;

function storageOptions(folder: string): string[] {
  return [
    ...["--no-defaults", `--datadir=${folder}/data`, ...(IS_ROOT ? ["--user=mysql"] : [])],
    // A server that starts deletes the temporary tables in its tmpdir, even those of another server.
    `--tmpdir=${folder}`,
    ...["--innodb-log-file-size=16M", "--innodb-file-per-table=0"],
  ];
}

function nodeOptions(folder: string, ports: Ports, everyone: Ports[], cacheMb: number): string[] {
  const provider = [
    `gmcast.listen_addr=tcp://${LOOPBACK}:${ports.group}`,
    `ist.recv_addr=${LOOPBACK}:${ports.increment}`,
    `gcache.size=${cacheMb}M`,
    // By default a node that was killed tries to revive its old group before it joins the present one.
    "pc.recovery=false",
  ];
  return [
    ...storageOptions(folder),
    ...[`--bind-address=${LOOPBACK}`, `--port=${ports.sql}`, `--socket=${folder}/socket`],
    ...[`--log-error=${folder}/server.log`, "--innodb-flush-log-at-trx-commit=2"],
    ...["--binlog-format=ROW", "--innodb-autoinc-lock-mode=2"],
    ...["--wsrep-on=ON", `--wsrep-provider=${PROVIDER}`],
    `--wsrep-provider-options=${provider.join(";")}`,
    `--wsrep-cluster-address=gcomm://${everyone.map(({ group }) => `${LOOPBACK}:${group}`)}`,
    `--wsrep-node-address=${LOOPBACK}:${ports.group}`,
    `--wsrep-sst-receive-address=${LOOPBACK}:${ports.snapshot}`,
  ];
}

async function isSynced(url: string): Promise<boolean> {
  const [state] = await withConnection(url, (connection) =>
    connection.query("SHOW STATUS LIKE 'wsrep_local_state_comment'"),
  );
  return state?.Value === "Synced";
}

function createNode(folder: string, ports: Ports, options: string[], founds: boolean): GaleraNode {
  const url = `mysql://root@${LOOPBACK}:${ports.sql}/mysql`;
  const log = (): string => readFileSync(join(folder, "server.log"), "utf8");
  let kill: (() => Promise<unknown>) | undefined;

  /** As MariaDB's own service does, a node that has run before first finds out how far it got. */
  async function howToJoin(): Promise<string[]> {
    if (!kill) return founds ? ["--wsrep-new-cluster"] : [];
    await run(program("mariadbd"), [...options, "--wsrep-recover"]);
    const position = [...log().matchAll(/Recovered position: (\S+)/g)].at(-1)?.[1];
    return [`--wsrep-start-position=${position}`];
  }

  return {
    url,
    async start() {
      const args = [...options, ...(await howToJoin())];
      const child = spawn(program("mariadbd"), args, { stdio: "ignore" });
      const signal = (): boolean => child.kill("SIGKILL");
      process.once("exit", signal);
      const exited = once(child, "exit").then(() => process.off("exit", signal));
      kill = () => Promise.all([exited, signal()]);

      const hasEnded = (): boolean => (child.exitCode ?? child.signalCode) !== null;
      await until("a Galera node has caught up", () => hasEnded() || isSynced(url));
      if (hasEnded()) throw new Error(`A Galera node did not start:\n${log().slice(-3_000)}`);
    },
    kill: async () => void (await kill?.()),
  };
}

async function choosePorts(): Promise<Ports[]> {
  const chosen = new Set<number>();
  while (chosen.size < NODES * 4) {
    const port = await freePort(LOOPBACK, randomInt(...PORT_RANGE)).catch(() => undefined);
    if (port) chosen.add(port);
  }
  const ports = [...chosen];
  return Array.from({ length: NODES }, () => {
    const [sql = 0, group = 0, increment = 0, snapshot = 0] = ports.splice(0, 4);
    return { sql, group, increment, snapshot };
  });
}

/** A node that has missed more than the cache holds needs a whole copy, which holds up its donor. */
export async function startGalera({ cacheMb = 64 } = {}): Promise<GaleraCluster> {
  const root = mkdtempSync(join(tmpdir(), "countersign-galera-"));
  const everyone = await choosePorts();
  const nodes = everyone.map((ports, n) => {
    const folder = join(root, `${n}`);
    mkdirSync(join(folder, "data"), { recursive: true });
    return createNode(folder, ports, nodeOptions(folder, ports, everyone, cacheMb), n === 0);
  }) as GaleraCluster["nodes"];
  // The copy that a new node receives is made by rsync, which will not write it as root.
  if (IS_ROOT) execFileSync("chown", ["-R", "mysql", root]);

  async function discard(): Promise<void> {
    await Promise.all(nodes.map((node) => node.kill()));
    rmSync(root, { recursive: true, maxRetries: 5 });
  }
  try {
    const plainLogin = ["--auth-root-authentication-method=normal", "--skip-test-db"];
    await run(program("mariadb-install-db"), [...storageOptions(join(root, "0")), ...plainLogin]);
    for (const node of nodes) await node.start();
  } catch (error) {
    await discard();
    throw error;
  }
  return { nodes, discard };
}
