// Sees the statements that a read really sends, where Prisma hands them to the driver.
import { PrismaMariaDb } from "@prisma/adapter-mariadb";
import { PrismaPg } from "@prisma/adapter-pg";
import type { SqlDriverAdapter, SqlQuery, SqlQueryable } from "@prisma/driver-adapter-utils";
import { db, dialect, disconnect } from "@/lib/db/client";

export interface Tap {
  capture(work: () => Promise<unknown>): Promise<SqlQuery[]>;
  /** Sends a statement again behind a prefix, undoes what it wrote, and answers with its one value. */
  resend(prefix: string, statement: SqlQuery): Promise<string>;
}

async function reconnect(): Promise<SqlDriverAdapter> {
  const { prototype } = dialect() === "postgresql" ? PrismaPg : PrismaMariaDb;
  const factory: { connect(): Promise<SqlDriverAdapter> } = prototype;
  const { connect } = factory;
  await disconnect();
  return new Promise((resolve, reject) => {
    factory.connect = async function () {
      factory.connect = connect;
      const adapter = await connect.call(this);
      resolve(adapter);
      return adapter;
    };
    db().$connect().catch(reject);
  });
}

export async function tapDatabase(): Promise<Tap> {
  const adapter = await reconnect();
  let sent: SqlQuery[] = [];
  function noting<Result>(send: (statement: SqlQuery) => Result): typeof send {
    return (statement) => {
      sent.push(statement);
      return send(statement);
    };
  }
  function tapped<Sender extends SqlQueryable>(sender: Sender): Sender {
    sender.queryRaw = noting(sender.queryRaw.bind(sender));
    sender.executeRaw = noting(sender.executeRaw.bind(sender));
    return sender;
  }
  const startTransaction = adapter.startTransaction.bind(adapter);
  tapped(adapter).startTransaction = async (level) => tapped(await startTransaction(level));

  return {
    async capture(work) {
      sent = [];
      await work();
      return [...sent];
    },
    async resend(prefix, statement) {
      const tx = await startTransaction();
      const { rows } = await tx.queryRaw({ ...statement, sql: `${prefix} ${statement.sql}` });
      if (!tx.options.usePhantomQuery)
        await tx.executeRaw({ sql: "ROLLBACK", args: [], argTypes: [] });
      await tx.rollback();
      return String(rows[0]?.[0]);
    },
  };
}
