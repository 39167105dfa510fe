// What a new type of application could get wrong without a compile error.
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { DATE_DETAILS } from "@/lib/forms/date-details";
import { DETAILS_FORMS } from "@/lib/forms/details";
import { APPLICATION_TYPES } from "@/lib/forms/types";
import { en } from "@/lib/i18n/messages/en";
import { kindOf } from "@/lib/kinds";
import { sampleDetails } from "../../support/samples";

describe.each(APPLICATION_TYPES)("the type %s", (type) => {
  const kind = kindOf(type);
  const schema = z.toJSONSchema(DETAILS_FORMS[type], { io: "input" });

  test("has a valid sample in tests/support/samples.ts", () => {
    expect(DETAILS_FORMS[type].safeParse(sampleDetails(type)).error).toBeUndefined();
  });

  test("takes a reason, and refuses a misspelt detail", () => {
    expect(schema.properties).toHaveProperty("reason");
    expect(schema.additionalProperties).toBe(false);
  });

  test("has words for each detail and each choice", () => {
    for (const [name, field] of Object.entries(schema.properties)) {
      expect(en.forms.fields).toHaveProperty(name);
      for (const choice of field.enum ?? [])
        expect(en.forms.choices).toHaveProperty([name, choice]);
    }
  });

  test("has details that are dates in every type or in none", () => {
    for (const [name, value] of Object.entries(sampleDetails(type))) {
      expect(DATE_DETAILS.has(name), name).toBe(z.iso.date().safeParse(value).success);
    }
  });

  test("can undo its effect, or else is final", () => {
    expect(Boolean(kind.reverse)).toBe(Boolean(kind.apply && !kind.isFinal));
  });

  test("can be closed exactly if its slot waits for that", () => {
    expect(Boolean(kind.close)).toBe(kind.duplicates.afterApproval === "until_closed");
  });

  test("is excluded by the types that it excludes", () => {
    const excluding = APPLICATION_TYPES.filter((other) => kindOf(other).excludes?.includes(type));
    expect(new Set(excluding)).toEqual(new Set(kind.excludes));
  });

  test("covers some time, if it excludes others or may be open beside its like", () => {
    const needsSpan = Boolean(kind.excludes || kind.duplicates.mayBeParallel);
    expect(needsSpan && !kind.span).toBe(false);
  });
});
