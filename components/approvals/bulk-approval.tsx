import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { approveSelected } from "@/components/applications/actions";
import { StatusBadge } from "@/components/applications/status-badge";
import { useSummaryLine } from "@/components/applications/use-summary-line";
import { Form, FormActions, HiddenField, SubmitButton } from "@/components/form";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Modal, useCloseDialog } from "@/components/ui/dialog";
import { Check, X } from "@/components/ui/icons";
import { List, ListItem } from "@/components/ui/list";
import type { Glossary } from "@/lib/approvals/receipt";
import type { ApplicationSummary, BulkResult } from "@/lib/forms/application-view";
import { joinParts } from "@/lib/i18n/format";

interface BulkProps {
  /** The applications as they were when ticked: those are the versions that get approved. */
  applications: ApplicationSummary[];
  glossary: Glossary;
}

function Outcome({ result }: { result: BulkResult }): ReactNode {
  const t = useTranslations("dashboard.bulk");
  return result.approved ? (
    <Badge tone="success" icon={Check}>
      {t("approved")}
    </Badge>
  ) : (
    <Badge tone="danger" icon={X}>
      {t("refused")}
    </Badge>
  );
}

function Batch({
  applications,
  glossary,
  results,
}: BulkProps & { results?: BulkResult[] }): ReactNode {
  const summaryOf = useSummaryLine(glossary);
  return (
    <div className="rounded-xl border">
      <List>
        {applications.map((application) => {
          const { title, when } = summaryOf(application);
          const result = results?.find(({ id }) => id === application.id);
          return (
            <ListItem
              key={application.id}
              title={joinParts(application.applicant.name, title)}
              description={result?.message ?? when}
              trailing={
                result ? (
                  <Outcome result={result} />
                ) : (
                  application.status === "approved" && <StatusBadge application={application} />
                )
              }
            />
          );
        })}
      </List>
    </div>
  );
}

function FinishButton(): ReactNode {
  const t = useTranslations("dashboard.bulk");
  return (
    <Button variant="primary" autoFocus onClick={useCloseDialog()}>
      {t("finish")}
    </Button>
  );
}

/** Asks once for the whole batch, then shows how each application fared. */
export function BulkApproval({
  onClose,
  ...batch
}: BulkProps & { onClose(wasSent: boolean): void }): ReactNode {
  const t = useTranslations("dashboard.bulk");
  const [results, setResults] = useState<BulkResult[]>();
  const count = batch.applications.length;

  if (results) {
    const approved = results.filter((result) => result.approved).length;
    return (
      <Modal key="results" title={t("result", { approved, count })} onClose={() => onClose(true)}>
        <Batch {...batch} results={results} />
        <FinishButton />
      </Modal>
    );
  }
  return (
    <Modal
      key="question"
      title={t("title", { count })}
      description={t("hint")}
      onClose={() => onClose(false)}
    >
      <Form action={approveSelected} onSuccess={setResults} staysOpen>
        <HiddenField
          name="items"
          value={batch.applications.map(({ id, version }) => ({ id, version }))}
        />
        <Batch {...batch} />
        <FormActions>
          <SubmitButton>{t("submit")}</SubmitButton>
        </FormActions>
      </Form>
    </Modal>
  );
}
