import { spanOf } from "@/lib/approvals/application";
import type { Row } from "@/lib/db/types";
import { typeNoun } from "@/lib/forms/type-names";
import type { Typed } from "@/lib/forms/types";
import type { Message } from "@/lib/i18n/message";
import type { IsoDate } from "@/lib/time/dates";
import { datesOfSpan } from "@/lib/time/spans";

type Spanned = Pick<Row.Application, "spanStart" | "spanEnd">;

export function datesOf(application: Spanned): { from: IsoDate; to: IsoDate } | undefined {
  const span = spanOf(application);
  return span && datesOfSpan(span);
}

/** An application in a few words that are safe to mail: "leave request for 1 – 3 Mar 2027". */
export function subjectOf(application: Spanned & Pick<Row.Application, "type" | "form">): Message {
  const subject = typeNoun("notifications.subjects", application as Typed);
  const dates = datesOf(application);
  return dates ? { key: "notifications.datedSubject", values: { subject, dates } } : subject;
}

export function applicationPath(id: bigint | string): string {
  return `/applications/${id}`;
}
