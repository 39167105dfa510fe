import { useTranslations } from "next-intl";
import { useAnswerWords } from "@/components/company-forms/use-answer-words";
import { useFormat } from "@/components/i18n/use-format";
import type { Glossary } from "@/lib/approvals/receipt";
import type { ApplicationSummary } from "@/lib/forms/application-view";
import type { FormField } from "@/lib/forms/company-forms/definition";
import { hasAmount, type Answers } from "@/lib/forms/company-forms/fields";
import type { Typed } from "@/lib/forms/types";
import { joinParts } from "@/lib/i18n/format";
import { useTypeName } from "./use-type-name";

type Described = Pick<ApplicationSummary, "details" | "days" | "hours">;

interface SummaryLine {
  /** Such as "Annual leave" or "Business trip · Leeds". */
  title: string;
  /** Such as "1 – 3 Mar 2027 · 3 days". Empty for a type without dates. */
  when: string;
}

/** What an application counts for, in hours or in days. Empty for one that counts nothing. */
export function useAmountWords({ inHours }: Glossary): (measured: Described) => string {
  const t = useTranslations("forms.amounts");
  return ({ details, days, hours }) => {
    if (details.fromTime || inHours.includes(String(details.leaveType))) {
      return hours === undefined ? "" : t("hours", { hours });
    }
    return days === undefined ? "" : t("days", { days });
  };
}

/** An application in a few words, made of whichever of the usual details it has. */
export function useSummaryLine(
  glossary: Glossary,
): (
  application: Described & Pick<ApplicationSummary, "type" | "form" | "amendment">,
) => SummaryLine {
  const amountOf = useAmountWords(glossary);
  const format = useFormat();
  const typeName = useTypeName();
  const words = useAnswerWords();

  /** A company names its own fields, so the first answer of each sort stands for the rest. */
  function describeAnswers(name: string, fields: FormField[], answers: Answers): SummaryLine {
    const first = (suits: (field: FormField) => boolean): string | undefined => {
      const field = fields.find((one) => suits(one) && answers[one.id] !== undefined);
      return (
        field && (words.total(field, answers[field.id]) || words.value(field, answers[field.id]))
      );
    };
    return {
      title: joinParts(
        name,
        first(({ type, required }) => type === "choice" || (type === "text" && !!required)),
      ),
      when: joinParts(
        first(({ type }) => type === "date" || type === "date_range"),
        first((field) => field.type !== "number" && hasAmount(field)),
      ),
    };
  }

  function describe(typed: Typed, described: Described): SummaryLine {
    if (typed.form) return describeAnswers(typeName(typed), typed.form.fields, described.details);
    const details = described.details as Partial<Record<string, string>>;
    const { leaveType, fromTime, toTime } = details;
    const from =
      details.actualFrom ?? details.from ?? details.date ?? details.lastDay ?? details.startDate;
    const to = details.actualTo ?? details.to ?? from;
    return {
      title: joinParts(
        (leaveType && glossary.leaveTypes[leaveType]) ?? typeName(typed),
        details.destination ?? details.name,
      ),
      when: joinParts(
        from && to && format.range(from, to),
        fromTime && `${fromTime}–${toTime}`,
        amountOf(described),
      ),
    };
  }

  return ({ amendment, ...application }) => {
    const standing = describe(application, application);
    if (!amendment) return standing;
    const asked = describe(application, amendment);
    const both = (old: string, next: string): string => (old === next ? old : `${old} → ${next}`);
    return { title: both(standing.title, asked.title), when: both(standing.when, asked.when) };
  };
}
