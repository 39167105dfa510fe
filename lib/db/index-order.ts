// Asked for the newest rows of one kind, a planner may walk the whole table from its end, betting
// that it will soon meet enough of them. It loses the bet when they are old, or when there are none.
import type { ApplicationStatus } from "./types";

interface IndexOrder<Keys> {
  where: { [Key in keyof Keys]?: object };
  orderBy: Record<string, "desc">[];
}

const SOME_STATUSES: ApplicationStatus[] = ["pending", "in_review", "returned"];

/** Not an equality, which a planner would drop from the order. */
function rangeOfOne(key: string, value: unknown): object {
  if (key !== "status") return { gte: value, lte: value };
  // Prisma has no range over an enum. Two lists that share only this value are planned like one.
  const [one, another] = SOME_STATUSES.filter((status) => status !== value);
  return { in: [value, one], not: { notIn: [value, another] } };
}

/**
 * The rows with these keys, last first, in an order that only the index on the keys and then the
 * columns can supply.
 */
export function lastInIndex<Keys extends object>(
  keys: Keys,
  ...columns: string[]
): IndexOrder<Keys> {
  const given = Object.entries(keys).filter(([, value]) => value !== undefined);
  const where = Object.fromEntries(given.map(([key, value]) => [key, rangeOfOne(key, value)]));
  return {
    where: where as IndexOrder<Keys>["where"],
    orderBy: [...Object.keys(where), ...columns].map((column) => ({ [column]: "desc" })),
  };
}
