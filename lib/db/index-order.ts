// Asked for the newest rows of one kind, a planner may walk the whole table from its end, betting
// that it will soon meet enough of them. It loses the bet when they are old, or when there are none.

interface IndexOrder<Keys> {
  where: { [Key in keyof Keys]?: Record<"gte" | "lte", NonNullable<Keys[Key]>> };
  orderBy: Record<string, "desc">[];
}

/**
 * The rows with these keys, last first, in an order that only the index on the keys and then the
 * columns can supply. Each key is a range of one value: an equality would be dropped from the order.
 */
export function lastInIndex<Keys extends object>(
  keys: Keys,
  ...columns: string[]
): IndexOrder<Keys> {
  const given = Object.entries(keys).filter(([, value]) => value !== undefined);
  const where = Object.fromEntries(given.map(([key, value]) => [key, { gte: value, lte: value }]));
  return {
    where: where as IndexOrder<Keys>["where"],
    orderBy: [...Object.keys(where), ...columns].map((column) => ({ [column]: "desc" })),
  };
}
