// Runs before every test file that has a database: the file starts with empty tables.
import { afterAll, inject } from "vitest";
import { disconnect } from "@/lib/db/client";
import { stopCommands } from "./command";
import { enterDatabase } from "./database";

const { serverUrl, prefix } = inject("databases");
await enterDatabase(serverUrl, `${prefix}_${process.env.VITEST_POOL_ID}`);
afterAll(async () => {
  await stopCommands();
  await disconnect();
});
