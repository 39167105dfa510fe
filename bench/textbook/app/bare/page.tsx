import { connection } from "next/server";
import type { ReactNode } from "react";

/** The least that Next does for a page that is rendered anew for every request. */
export default async function BarePage(): Promise<ReactNode> {
  await connection();
  return <h1>Bare</h1>;
}
