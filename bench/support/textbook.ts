// Builds and serves bench/textbook, a Next application of its own.
import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { inPackage } from "@/lib/base/package-root";
import { dialectOf, type Dialect } from "@/lib/db/connection";
import { withConnection } from "@/lib/db/direct";
import { LOOPBACK } from "@/lib/runtime/ports";
import { runPrismaGenerate } from "@/scripts/schema/clients";
import { startServer, type Server } from "./servers";

const FOLDER = inPackage("bench/textbook");
const NEXT = inPackage("node_modules/next/dist/bin/next");
const NEXT_ENV = { NEXT_TELEMETRY_DISABLED: "1" };

const ID_COLUMN: Record<Dialect, string> = {
  postgresql: "BIGSERIAL",
  mysql: "BIGINT AUTO_INCREMENT",
};

/** Several measures use the one build. */
let built: Promise<void> | undefined;

export interface Textbook extends Server {
  /** Deletes all leave, so that nobody's next request is refused as a duplicate. */
  empty(): Promise<unknown>;
}

async function build(dialect: Dialect): Promise<void> {
  const schema = `
    generator client {
      provider = "prisma-client"
      output   = "../generated"
    }
    datasource db {
      provider = "${dialect}"
    }
    ${readFileSync(`${FOLDER}/model.prisma`, "utf8")}`;
  mkdirSync(`${FOLDER}/dist`, { recursive: true });
  writeFileSync(`${FOLDER}/dist/schema.prisma`, schema);
  await runPrismaGenerate(`${FOLDER}/dist/schema.prisma`);
  const env = { ...process.env, ...NEXT_ENV };
  await promisify(execFile)(process.execPath, [NEXT, "build", FOLDER], { env });
}

export async function startTextbook(databaseUrl: string): Promise<Textbook> {
  const query = (text: string): Promise<unknown> =>
    withConnection(databaseUrl, (connection) => connection.query(text));
  const dialect = dialectOf(databaseUrl);
  await (built ??= build(dialect));
  await query(`CREATE TABLE textbook_leave (
    id ${ID_COLUMN[dialect]} PRIMARY KEY, user_id BIGINT NOT NULL, status VARCHAR(20) NOT NULL,
    first_day DATE NOT NULL, last_day DATE NOT NULL)`);
  await query("CREATE INDEX textbook_leave_by_user ON textbook_leave (user_id, status)");

  const args = [NEXT, "start", FOLDER, "--hostname", LOOPBACK];
  return {
    ...(await startServer(args, { ...NEXT_ENV, DATABASE_URL: databaseUrl }, "/ready")),
    empty: () => query("TRUNCATE TABLE textbook_leave"),
  };
}
