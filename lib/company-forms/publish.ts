// HR publishes and retires the company's own forms. A version is never changed or deleted.
import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import { changeTypeSettings, readTypeSettings } from "@/lib/approvals/type-settings";
import type { Company } from "@/lib/company/company";
import { changeConfiguration } from "@/lib/company/configuration";
import { requireHr, type Actor } from "@/lib/core/actor";
import { recordEvent } from "@/lib/core/audit";
import { findFirstRequest, stampRequest } from "@/lib/core/idempotency";
import { db } from "@/lib/db/client";
import { asJson, type Db } from "@/lib/db/types";
import { LIVE_STATUSES } from "@/lib/forms/application";
import {
  formCode,
  publishForm,
  type FormDefinition,
  type FormVersion,
  type FormView,
} from "@/lib/forms/company-forms/definition";
import { canTest } from "@/lib/forms/company-forms/fields";
import { FORM_LIMITS } from "@/lib/forms/company-forms/limits";
import { parseInput } from "@/lib/forms/parse";
import { escapesRule } from "@/lib/kinds/company-form";
import { readForms, toPublishedForm, type PublishedForm } from "@/lib/kinds/published-forms";
import { checkOfferedTo } from "@/lib/people/offered-to";
import { invalidField, Refusal } from "@/lib/refusal";

const address = z.object({ code: formCode });

function checkEditedVersion(edited: number | undefined, version: number): void {
  if (edited === undefined || edited === version) return;
  if (edited === 0) throw invalidField("code", "companyForms.errors.codeTaken");
  throw new Refusal("stale", "companyForms.errors.publishedSince", { values: { version } });
}

async function checkRuleChange(tx: Db, before: FormVersion, after: FormDefinition): Promise<void> {
  if (!escapesRule(before.duplicates, after.duplicates)) return;
  const where = { type: before.code, status: { in: LIVE_STATUSES } };
  if (await tx.application.findFirst({ where, select: { id: true } })) {
    throw invalidField("duplicates", "companyForms.errors.ruleInUse");
  }
}

async function checkRoute(
  tx: Db,
  company: Company,
  before: FormVersion,
  { fields }: FormDefinition,
): Promise<void> {
  const { route } = await readTypeSettings(tx, company, { type: before.code, form: before });
  for (const [index, { when }] of route.entries()) {
    const condition = when?.field;
    if (!condition || fields.some((one) => one.id === condition.id && canTest(one, condition))) {
      continue;
    }
    const values = { step: index + 1, id: condition.id };
    throw invalidField("fields", "companyForms.errors.routeNeedsField", values);
  }
}

function isUnchanged({ form, offeredTo }: PublishedForm, definition: FormDefinition): boolean {
  const { code, version } = form;
  // Through JSON, as it would be stored, so that a property left undefined is no difference.
  const stored = JSON.parse(JSON.stringify({ code, version, ...definition }));
  return isDeepStrictEqual({ ...form, offeredTo }, stored);
}

/** Makes a form, or its next version. The same definition again makes none. */
export async function saveForm(
  actor: Actor,
  codeInput: unknown,
  input: unknown,
  key?: string | null,
): Promise<FormView> {
  requireHr(actor);
  const { code } = parseInput(address, { code: codeInput });
  const { version: edited, ...definition } = parseInput(publishForm, input);
  const stamp = stampRequest(actor, key, { form: code, edited, definition });

  return changeConfiguration(async (tx, company) => {
    const present = async ({ form, offeredTo }: PublishedForm): Promise<FormView> => {
      const { enabled } = await readTypeSettings(tx, company, { type: code, form });
      return { ...form, offeredTo, retired: !enabled };
    };
    const first = await findFirstRequest(tx, stamp);
    if (first) {
      const where = { code, version: (first.data as { version: number }).version };
      return present(toPublishedForm(await tx.formVersion.findFirstOrThrow({ where })));
    }

    const forms = await readForms(tx, company);
    const before = forms.get(code);
    if (before && isUnchanged(before, definition)) return present(before);
    const latest = before?.form.version ?? 0;
    checkEditedVersion(edited, latest);
    await checkOfferedTo(tx, company, definition);
    if (before) {
      await checkRuleChange(tx, before.form, definition);
      await checkRoute(tx, company, before.form, definition);
    } else if (forms.size >= FORM_LIMITS.forms) {
      const values = { maximum: FORM_LIMITS.forms };
      throw invalidField("code", "companyForms.errors.tooManyForms", values);
    }

    const version = latest + 1;
    const row = await tx.formVersion.create({
      data: { code, version, definition: asJson(definition), publishedAt: new Date() },
    });
    const data = { code, version };
    await recordEvent(tx, { kind: "form.published", actorId: actor.id, data, ...stamp });
    return present(toPublishedForm(row));
  });
}

/** Nobody can file it any more, and what was filed goes on. Enabling its type brings it back. */
export async function retireForm(actor: Actor, code: unknown, key?: string | null): Promise<void> {
  requireHr(actor);
  const forms = await readForms(db(), actor.company);
  if (typeof code !== "string" || !forms.has(code)) throw new Refusal("not_found");
  await changeTypeSettings(actor, code, { enabled: false }, key);
}
