// A company's own form is data. This makes a kind of it, like the seven that are written by hand.
import { holdConfiguration } from "@/lib/db/locks";
import { parseAnswers } from "@/lib/forms/company-forms/answers";
import type { FormVersion } from "@/lib/forms/company-forms/definition";
import { canTest, idsIn, meetsCondition, type Answers } from "@/lib/forms/company-forms/fields";
import { isAmong } from "@/lib/people/offered-to";
import { invalidField, Refusal } from "@/lib/refusal";
import { assessClaim, claimEffects } from "./claimed-values";
import type { Candidate, Context, DuplicateRule, Kind } from "./kind";
import { readForms } from "./published-forms";

function duplicateRule({ duplicates }: FormVersion): DuplicateRule<Answers> {
  if (duplicates === "once") return { afterApproval: "held" };
  return { afterApproval: "free", hasNoSlot: duplicates !== "one_open" };
}

type Rule = FormVersion["duplicates"];

/** Applications hold the keys of the rule that they were filed under, and no other rule sees those. */
export function escapesRule(filedUnder: Rule, rule: Rule): boolean {
  if (rule === "none") return false;
  if (rule === "one_open") return filedUnder === "once";
  if (rule === "once" || typeof filedUnder === "string") return filedUnder !== rule;
  return rule.uniqueBy.toSorted().join() !== filedUnder.uniqueBy.toSorted().join();
}

/**
 * Publishing locks the company before it looks for live applications. So either it waits for this
 * one and finds it, or this one finds the new rule.
 */
async function confirmRule({ tx, company }: Context, form: FormVersion): Promise<void> {
  const revision = await holdConfiguration(tx);
  const latest = (await readForms(tx, { ...company, revision })).get(form.code)?.form ?? form;
  if (escapesRule(form.duplicates, latest.duplicates)) {
    throw new Refusal("stale", "companyForms.errors.changed");
  }
}

/** Someone who was named and has left since does not stop a change to the other answers. */
async function checkPeople(
  { tx }: Context,
  { fields }: FormVersion,
  { details, replacesId }: Candidate<Answers>,
): Promise<void> {
  const ids = idsIn(fields, details, "person").map(BigInt);
  if (ids.length === 0) return;
  const people = await tx.employee.findMany({
    where: { id: { in: ids }, status: replacesId ? undefined : { not: "left" } },
    select: { id: true },
  });
  for (const { id, type } of fields) {
    const isKnown = people.some((person) => String(person.id) === details[id]);
    if (type === "person" && id in details && !isKnown) {
      throw invalidField(id, "companyForms.errors.unknownPerson");
    }
  }
}

export function formKind(form: FormVersion): Kind<Answers> {
  const { code, fields } = form;
  return {
    store: (input) => parseAnswers(fields, input),
    attachmentIds: (details) => idsIn(fields, details, "attachment").map(BigInt),
    duplicates: duplicateRule(form),
    fields,

    async whyIneligible({ tx, company, applicant, today }, { isFiled }) {
      const offeredTo = (await readForms(tx, company)).get(code)?.offeredTo;
      if (isFiled || !offeredTo || isAmong(offeredTo, applicant, today)) return undefined;
      return { key: "companyForms.errors.notOffered", values: { name: applicant.name } };
    },

    async assess(context, candidate) {
      await checkPeople(context, form, candidate);
      return {
        ...(await assessClaim(context, form, candidate)),
        meets(condition) {
          const field = fields.find(({ id }) => id === condition.id);
          // An older version may lack what the route asks about. That must not skip an approver.
          if (!field || !canTest(field, condition)) return true;
          return meetsCondition(field, candidate.details, condition);
        },
      };
    },

    confirm: (context) => confirmRule(context, form),

    ...(typeof form.duplicates === "object" && claimEffects),
  };
}
