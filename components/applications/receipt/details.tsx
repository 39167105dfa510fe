import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useAmountWords } from "@/components/applications/use-summary-line";
import { AnswerTable } from "@/components/company-forms/answer-table";
import { DescriptionList, type Description } from "@/components/ui/description-list";
import { Paperclip } from "@/components/ui/icons";
import type { Receipt } from "@/lib/approvals/receipt";
import type { AttachmentView } from "@/lib/forms/application-view";
import { idsIn } from "@/lib/forms/company-forms/fields";
import type { OvertimeClass } from "@/lib/forms/overtime";
import { joinParts } from "@/lib/i18n/format";
import { useDetailWords } from "./use-detail-words";

export function AttachmentLinks({ attachments }: { attachments: AttachmentView[] }): ReactNode {
  return (
    <ul className="flex flex-col">
      {attachments.map(({ id, name }) => (
        <li key={id} className="flex min-h-6 gap-1.5">
          <Paperclip className="mt-0.5 text-muted" />
          <a
            href={`/api/v1/attachments/${id}`}
            target="_blank"
            className="link min-w-0 wrap-anywhere"
          >
            {name}
          </a>
        </li>
      ))}
    </ul>
  );
}

export function Details({ application, glossary, background }: Receipt): ReactNode {
  const { type, details, category, attachments, filedBy, applicant } = application;
  const { amendment, form } = application;
  const t = useTranslations("forms");
  const words = useDetailWords({ application, glossary });

  const amountOf = useAmountWords(glossary);
  const { from, to, fromHalf = "am", toHalf = "pm" } = details;
  const isHalfDay = type === "leave" && from === to && fromHalf === toHalf;

  function describe(id: string): Description {
    if (isHalfDay && id === "fromHalf")
      return { term: t("leave.half"), value: words.value(id, fromHalf) };
    const [term, value] = [words.label(id), words.value(id, details[id])];
    const field = form?.fields.find((one) => one.id === id);
    if (value && field?.type === "table") {
      return { term, wide: true, value: <AnswerTable field={field} answer={details[id]} /> };
    }
    if (field?.type !== "attachment") return { term, value };
    const ids = idsIn([field], details, "attachment");
    const files = attachments.filter((file) => ids.includes(file.id));
    return { term, value: files.length > 0 && <AttachmentLinks attachments={files} /> };
  }

  const given = [...new Set([...words.fields, ...Object.keys(details)])]
    .filter((id) => !isHalfDay || id !== "toHalf")
    .map(describe);
  const answeredIds = idsIn(form?.fields ?? [], details, "attachment");
  const otherFiles = attachments.filter(({ id }) => !answeredIds.includes(id));
  const counted = joinParts(
    amountOf(application),
    type === "overtime" && category && t(`overtimeClasses.${category as OvertimeClass}`),
  );
  return (
    <DescriptionList
      items={[
        ...given,
        { term: t("leave.counted"), value: (amendment || !background?.leave) && counted },
        { term: t("receipt.filedBy"), value: filedBy.id !== applicant.id && filedBy.name },
        {
          term: t("attachments.label"),
          value: otherFiles.length > 0 && <AttachmentLinks attachments={otherFiles} />,
        },
      ]}
    />
  );
}
