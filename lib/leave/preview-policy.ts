// Before a policy is saved: whose balances it would move.
import { isDeepStrictEqual } from "node:util";
import { requireHr, type Actor } from "@/lib/core/actor";
import { BATCH_SIZE, walkById } from "@/lib/db/batches";
import { db } from "@/lib/db/client";
import type { ChangePreview } from "@/lib/forms/leave-terms";
import { toPerson } from "@/lib/people/person";
import { dateIn } from "@/lib/time/zones";
import { addToPreview, balanceMoves } from "./balance-moves";
import { isOfferedTo } from "./eligibility";
import { readLedgers } from "./ledger";
import { planLeaveTypes, type TypesChange } from "./save-type";
import { policyOn, readLeaveTypes, withHolidayCosts } from "./types";

/** A type that is new moves nobody's balance. Those who have left are not counted. */
export async function previewLeaveTypes(actor: Actor, change: TypesChange): Promise<ChangePreview> {
  requireHr(actor);
  const { company, locale } = actor;
  const today = dateIn(company.timeZone, new Date());
  const present = await readLeaveTypes(db(), company);
  const { types, edits } = await planLeaveTypes(db(), company, change);
  const planned = await withHolidayCosts(db(), company, types);
  const pairs = edits.flatMap(({ code, from = today }) => {
    const [was, is] = [present, planned].map((list) => list.find((type) => type.code === code));
    const isSame =
      was &&
      is &&
      [from, today].every((date) => isDeepStrictEqual(policyOn(was, date), policyOn(is, date)));
    return was && is && !isSame ? { was, is, from } : [];
  });

  const preview: ChangePreview = { count: 0, people: [] };
  if (pairs.length === 0) return preview;
  const batches = walkById((after) =>
    db().employee.findMany({
      where: { id: { gt: after }, status: { not: "left" } },
      orderBy: { id: "asc" },
      take: BATCH_SIZE,
    }),
  );
  for await (const rows of batches) {
    const people = rows.map(toPerson);
    const ledgerOf = await readLedgers(
      db(),
      people,
      pairs.map(({ is }) => is.code),
    );
    for (const person of people) {
      const balances = pairs.flatMap(({ was, is, from }) => {
        const ledger = ledgerOf(person, is.code);
        const isTheirs = isOfferedTo(was, person, today) || isOfferedTo(is, person, from);
        if (!isTheirs && ledger.length === 0) return [];
        const before = { type: was, person, ledger };
        return balanceMoves(before, { ...before, type: is }, { today, from, locale });
      });
      addToPreview(preview, person, balances);
    }
  }
  return preview;
}
