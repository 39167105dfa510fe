// Configuration is what HR edits rarely and every request reads: routes, leave types, calendars.
// Each process caches it under the company's revision, which every request reads afresh.
import { randomUUID } from "node:crypto";
import type * as z from "zod";
import { db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { asJson, type Db } from "@/lib/db/types";
import { COMPANY_ID, type Company } from "./company";

type Reader<T> = (from: Db, company: Company) => Promise<T>;

const readers: Reader<unknown>[] = [];
let preloading: { revision: string; done: Promise<unknown> } | undefined;

export function cachedConfiguration<T>(load: (from: Db) => Promise<T>): Reader<T> {
  let cached: { revision: string; value: T } | undefined;
  const read: Reader<T> = async (from, { revision }) => {
    if (cached?.revision === revision) return cached.value;
    const value = await load(from);
    cached = { revision, value };
    return value;
  };
  readers.push(read);
  return read;
}

/** Fills every cache, once for each revision, so that none has to be filled under a lock. */
export async function preloadConfiguration(company: Company): Promise<void> {
  if (preloading?.revision !== company.revision) {
    // A value that fails to load is asked for again by whoever needs it.
    const done = Promise.allSettled(readers.map((read) => read(db(), company)));
    preloading = { revision: company.revision, done };
  }
  await preloading.done;
}

/** Locks the company, and makes every process reload its configuration after the commit. */
export function renewRevision(tx: Db): Promise<Company> {
  return tx.company.update({ where: { id: COMPANY_ID }, data: { revision: randomUUID() } });
}

/** Runs one change of configuration at a time. */
export function changeConfiguration<T>(work: (tx: Db, company: Company) => Promise<T>): Promise<T> {
  return transaction(async (tx) => {
    // What `work` reads is cached under a revision that no other transaction will ever see.
    const result = await work(tx, await renewRevision(tx));
    await renewRevision(tx);
    return result;
  });
}

export interface Setting<T> {
  read: Reader<T>;
  /** Call it inside `changeConfiguration`. */
  write(tx: Db, value: T): Promise<void>;
}

/** A named JSON value. The schema's defaults are its value until someone writes it. */
export function defineSetting<T extends object>(name: string, schema: z.ZodType<T>): Setting<T> {
  return {
    read: cachedConfiguration(async (from) => {
      const row = await from.setting.findUnique({ where: { name } });
      return schema.parse(row?.value ?? {});
    }),
    async write(tx, value) {
      const data = { value: asJson(value) };
      await tx.setting.upsert({ where: { name }, create: { name, ...data }, update: data });
    },
  };
}
