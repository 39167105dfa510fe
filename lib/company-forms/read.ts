import { readTypeSettings } from "@/lib/approvals/type-settings";
import { hasHrRights, type Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import { formQuery, type FormView } from "@/lib/forms/company-forms/definition";
import { parseInput } from "@/lib/forms/parse";
import { readForms, toPublishedForm } from "@/lib/kinds/published-forms";
import { isAmong } from "@/lib/people/offered-to";
import { loadPerson, todayFor } from "@/lib/people/person";
import { Refusal } from "@/lib/refusal";

/** HR sees every form. Others see those that they may file, and not who else may. */
export async function listForms(actor: Actor): Promise<FormView[]> {
  const views: FormView[] = [];
  for (const { form, offeredTo } of (await readForms(db(), actor.company)).values()) {
    const { enabled } = await readTypeSettings(db(), actor.company, { type: form.code, form });
    views.push({ ...form, offeredTo, retired: !enabled });
  }
  if (hasHrRights(actor) || views.length === 0) return views;

  const person = await loadPerson(db(), actor.id);
  const today = todayFor(person, actor.company, new Date());
  return views.flatMap(({ offeredTo, ...view }) =>
    view.retired || (offeredTo && !isAmong(offeredTo, person, today)) ? [] : [view],
  );
}

/** The latest version, unless the query names an earlier one. */
export async function getForm(actor: Actor, code: unknown, query: unknown = {}): Promise<FormView> {
  const { version } = parseInput(formQuery, query);
  const latest = (await listForms(actor)).find((form) => form.code === code);
  if (!latest) throw new Refusal("not_found");
  if (version === undefined) return latest;

  const row = await db().formVersion.findFirst({ where: { code: latest.code, version } });
  if (!row) throw new Refusal("not_found");
  const { form, offeredTo } = toPublishedForm(row);
  return { ...form, ...(hasHrRights(actor) && { offeredTo }), retired: latest.retired };
}
