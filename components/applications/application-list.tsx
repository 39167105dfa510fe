import type { ReactNode } from "react";
import { useFormat } from "@/components/i18n/use-format";
import { List, ListItem } from "@/components/ui/list";
import type { Glossary } from "@/lib/approvals/receipt";
import type { ApplicationSummary } from "@/lib/forms/application-view";
import { joinParts } from "@/lib/i18n/format";
import { StatusBadge } from "./status-badge";
import { TypeIcon } from "./type-icon";
import { useSummaryLine } from "./use-summary-line";

interface ApplicationListProps {
  applications: ApplicationSummary[];
  glossary: Glossary;
  /** For an approver: names each applicant, and links to the approvals page, not the receipt. */
  toDecide?: boolean;
}

export function ApplicationList({
  applications,
  glossary,
  toDecide,
}: ApplicationListProps): ReactNode {
  const summaryOf = useSummaryLine(glossary);
  const format = useFormat();
  return (
    <List>
      {applications.map((application) => {
        const { id, type, applicant, status, createdAt } = application;
        const { title, when } = summaryOf(application);
        return (
          <ListItem
            key={id}
            href={toDecide ? `/approvals?id=${id}` : `/applications/${id}`}
            leading={<TypeIcon type={type} />}
            title={joinParts(toDecide && applicant.name, title)}
            description={
              <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-1">
                {when || format.instant(createdAt)}
                {(!toDecide || status === "approved") && <StatusBadge application={application} />}
              </div>
            }
          />
        );
      })}
    </List>
  );
}
