// Writes the PostgreSQL and MySQL schemas from the one model, and generates a client for each.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const model = readdirSync("prisma/model")
  .sort()
  .map((file) => readFileSync(`prisma/model/${file}`, "utf8"))
  .join("\n");

for (const provider of ["postgresql", "mysql"]) {
  const header = `// Generated from prisma/model. Do not edit.
generator client {
  provider = "prisma-client"
  output   = "../../lib/db/generated/${provider}"
}

datasource db {
  provider = "${provider}"
}
`;
  const body = provider === "mysql" ? model.replaceAll("@db.Timestamptz", "@db.DateTime") : model;
  const schema = `prisma/${provider}/schema.prisma`;
  mkdirSync(`prisma/${provider}`, { recursive: true });
  writeFileSync(schema, `${header}\n${body}`);
  for (const command of ["format", "generate"]) {
    execFileSync("node_modules/.bin/prisma", [command, "--schema", schema], {
      stdio: "inherit",
      // Neither command needs the native engine; naming any file stops the CLI fetching it.
      env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
    });
  }
}
