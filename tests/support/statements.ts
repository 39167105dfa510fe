import { PrismaMariaDb } from "@prisma/adapter-mariadb";
import { PrismaPg } from "@prisma/adapter-pg";
import { onTestFinished, vi } from "vitest";
import { dialect, disconnect } from "@/lib/db/client";

function listenTo(transaction, statements: string[]) {
  for (const method of ["queryRaw", "executeRaw"]) {
    const send = transaction[method].bind(transaction);
    transaction[method] = (query) => {
      statements.push(query.sql);
      return send(query);
    };
  }
  return transaction;
}

/** Reconnects, and gives a function that lists what some work sends between its lock and COMMIT. */
export async function watchStatements() {
  const statements: string[] = [];
  const { prototype } = dialect() === "postgresql" ? PrismaPg : PrismaMariaDb;
  const { connect } = prototype;
  await disconnect();
  onTestFinished(disconnect);
  vi.spyOn(prototype, "connect").mockImplementation(async function () {
    const adapter = await connect.call(this);
    const begin = adapter.startTransaction.bind(adapter);
    adapter.startTransaction = async (level) => listenTo(await begin(level), statements);
    return adapter;
  });

  return async (work: () => Promise<unknown>): Promise<string[]> => {
    statements.length = 0;
    await work();
    const lock = statements.findIndex((sql) => sql.endsWith("FOR UPDATE"));
    if (lock === -1) throw new Error("No lock was taken.");
    return statements.slice(lock + 1).filter((sql) => sql !== "COMMIT");
  };
}
