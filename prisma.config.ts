// For Prisma's own command line. DATABASE_URL picks the schema and its history of migrations.
import { defineConfig } from "prisma/config";

const url = process.env.DATABASE_URL?.replace(/^mariadb:/, "mysql:");
const dialect = url?.startsWith("mysql:") ? "mysql" : "postgresql";

export default defineConfig({
  schema: `prisma/${dialect}/schema.prisma`,
  migrations: { path: `prisma/${dialect}/migrations` },
  datasource: { url },
});
