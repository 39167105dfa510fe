import { db } from "@/lib/db/client";
import type { Db, Row } from "@/lib/db/types";

export type Company = Row.Company;

export const COMPANY_ID = 1;

/** Null until the portal has been set up. */
export function findCompany(from: Db = db()): Promise<Company | null> {
  return from.company.findUnique({ where: { id: COMPANY_ID } });
}

export function loadCompany(from: Db = db()): Promise<Company> {
  return from.company.findUniqueOrThrow({ where: { id: COMPANY_ID } });
}
