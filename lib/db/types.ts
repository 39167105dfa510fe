// Both clients are generated from one model, so one set of types describes either.
import type { Prisma } from "./generated/postgresql/client";

export type { Prisma };
export type * as Row from "./generated/postgresql/client";
export type { ApplicationStatus, EmploymentStatus, Role } from "./generated/postgresql/enums";

/** Where a query runs: inside a transaction, or on the pool. */
export type Db = Prisma.TransactionClient;

/** A plain value as the content of a JSON column. Prisma's own type refuses interfaces. */
export function asJson(value: object): Prisma.InputJsonValue {
  return value as Prisma.InputJsonValue;
}
