import { createHash } from "node:crypto";

/** The same seed gives the same choices. */
export class Random {
  private draws = 0;

  constructor(private readonly seed: string) {}

  private fraction(): number {
    const digest = createHash("sha256").update(`${this.seed}:${this.draws++}`).digest();
    return digest.readUInt32BE() / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    const item = items[this.below(items.length)];
    if (item === undefined) throw new Error("There is nothing to pick from.");
    return item;
  }

  /** One of the keys, each as often as its whole number says. */
  weighted<Key extends string>(weights: Partial<Record<Key, number>>): Key {
    const entries = Object.entries(weights) as [Key, number][];
    return this.pick(entries.flatMap(([key, weight]) => Array<Key>(weight).fill(key)));
  }
}
