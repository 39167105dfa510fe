// Prisma runs every statement through a driver adapter that we give it. This remembers which of the
// adapter's connections is behind a client or a transaction, so that `prepared.ts` can use it too.
import { AsyncLocalStorage } from "node:async_hooks";
import type { SqlDriverAdapterFactory, SqlQueryable } from "@prisma/driver-adapter-utils";
import { processWide } from "@/lib/process-wide";
import type { Db } from "./types";

interface Link {
  connection?: SqlQueryable;
  /** Prisma may take a transaction's connection back from this moment on. */
  until: number;
}

const links = processWide("adapterLinks", () => new WeakMap<Db, Link>());
const beginning = processWide("beginningTransaction", () => new AsyncLocalStorage<Link>());

/** Makes a client with that adapter, and links the two. */
export function linkClient<Client extends Db>(
  factory: SqlDriverAdapterFactory,
  create: (adapter: SqlDriverAdapterFactory) => Client,
): Client {
  const link: Link = { until: Infinity };
  const client = create({
    provider: factory.provider,
    adapterName: factory.adapterName,
    async connect() {
      const pool = await factory.connect();
      const startTransaction = pool.startTransaction.bind(pool);
      pool.startTransaction = async (isolationLevel) => {
        const connection = await startTransaction(isolationLevel);
        const begun = beginning.getStore();
        // Only the first counts: another transaction may be begun from inside this one.
        if (begun) begun.connection ??= connection;
        return connection;
      };
      return (link.connection = pool);
    },
  });
  links.set(client, link);
  return client;
}

/** Runs `work` in the transaction that `begin` starts, linked for as long as `work` runs. */
export function linkTransaction<T>(
  timeoutMs: number,
  begin: (work: (tx: Db) => Promise<T>) => Promise<T>,
  work: (tx: Db) => Promise<T>,
): Promise<T> {
  const link: Link = { until: performance.now() + timeoutMs };
  return beginning.run(link, begin, async (tx) => {
    links.set(tx, link);
    try {
      return await work(tx);
    } finally {
      links.delete(tx);
    }
  });
}

export function connectionBehind(from: Db): SqlQueryable | undefined {
  const link = links.get(from);
  return link && performance.now() < link.until ? link.connection : undefined;
}
