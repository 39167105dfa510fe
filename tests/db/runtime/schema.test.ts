import { expect, test } from "vitest";
import { dialect } from "@/lib/db/client";
import { databaseUrl } from "@/lib/db/connection";
import { readMigrations, toMigration } from "@/lib/db/migrations/files";
import { migrate } from "@/lib/db/migrations/migrate";
import { diffDatabase } from "@/scripts/schema/drift";
import { deriveSchema, readModel } from "@/scripts/schema/schemas";
import { withScratchDatabase } from "@/tests/support/scratch-database";

test("the migrations make exactly the schema (if not: npm run db:migration -- NAME)", async () => {
  expect(await diffDatabase(databaseUrl(), deriveSchema(dialect()))).toBe("");
});

test("a change of the model is noticed, and the migration written for it is complete", async () => {
  const model = readModel()
    .replace("model Setting {", "model Setting {\n  desks Desk[]\n  note String? @db.VarChar(9)")
    .replace("enum Role {", "enum Role {\n  auditor")
    .replace(/(model Company \{[^}]*?VarChar)\(200\)/, "$1(300)")
    .replace("@@index([kind, at, id])", "@@index([kind, at])")
    .replace(/model Throttle \{[^}]*\}/, "")
    .concat(
      `\nmodel Desk {
        id      Int     @id
        name    String  @db.VarChar(100)
        setting Setting @relation(fields: [name], references: [name])
        @@map("desks")
      }\n`,
    );
  const schema = deriveSchema(dialect(), model);

  await withScratchDatabase(databaseUrl(), async (url) => {
    await migrate(url);
    const script = await diffDatabase(url, schema);
    const changes = ["note", "auditor", "(300)", "kind_at_id_idx", "kind_at_idx", "DROP TABLE"];
    for (const change of [...changes, "desks_name_fkey"]) expect(script).toContain(change);

    const migrations = [...readMigrations(dialect()), toMigration("99_desks", script)];
    await migrate(url, { migrations });
    expect(await diffDatabase(url, schema)).toBe("");
  });
});
