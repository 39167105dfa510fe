"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Refused } from "@/components/fetch-with-progress";
import { CheckboxField, FileField } from "@/components/form";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DownloadButton } from "@/components/ui/download";
import { Download } from "@/components/ui/icons";
import { ProgressBar } from "@/components/ui/meter";
import { MAX_FILE_MEGABYTES, MAX_ROWS } from "@/lib/files/limits";
import type { ImportName } from "@/lib/forms/files";
import type { Mend } from "@/lib/forms/mends";
import type { Choices } from "./choices";
import { Events, isTick } from "./events";
import { EncodingField, FileSettings, Unread } from "./file-settings";
import { Mends, Skipped } from "./mending";
import { Imported, Preview } from "./preview";
import { Problems } from "./problems";
import { useImport, type Progress } from "./use-import";

const SPREADSHEETS = ".csv,.tsv,.txt,.dat,.xlsx";

function ImportProgress({ progress: { stage, done, total } }: { progress: Progress }): ReactNode {
  const t = useTranslations("files.page");
  const count = t("progress", { done, total });
  return <ProgressBar label={t(`stages.${stage}`)} done={done} total={total} count={count} />;
}

/** Takes back the choices that the server refused. After a lost connection, all of them stay. */
function withoutRefused({ errors = {} }: Refused): Choices {
  const names = Object.keys(errors);
  return {
    ...(names.includes("columns") && { columns: {} }),
    ...(names.includes("sheet") && { sheet: "" }),
    ...(names.some((name) => name.startsWith("mends")) && { mends: [] }),
  };
}

export function Wizard({ what }: { what: ImportName }): ReactNode {
  const t = useTranslations("files.page");
  const {
    file,
    choices,
    progress,
    isSaving,
    report,
    refused,
    chooseFile,
    choose,
    answer,
    confirm,
  } = useImport(what);
  const pending = file && report && !report.stored ? { name: file.name, report } : undefined;
  const mends = choices.mends ?? [];
  const hasEvents = Boolean(report?.events.length);
  // A calendar's ticks are undone where they were made, so they are not listed again.
  const ticks: Mend[] = hasEvents ? mends.filter(isTick) : [];

  const templates = ["xlsx", "csv"].map((format) => (
    <DownloadButton
      key={format}
      size="sm"
      href={`/api/v1/imports/${what}/template?format=${format}`}
    >
      <Download />
      {t("template", { format: format.toUpperCase() })}
    </DownloadButton>
  ));
  return (
    <>
      <Card title={t("choose")} actions={templates}>
        <p className="max-w-2xl text-muted">{t(`hints.${what}`)}</p>
        <FileField
          name="file"
          label={t("file")}
          hint={t("limits", { megabytes: MAX_FILE_MEGABYTES, rows: MAX_ROWS })}
          accept={what === "holidays" ? `${SPREADSHEETS},.ics` : SPREADSHEETS}
          disabled={isSaving}
          // Without this, choosing a corrected file of the same name would fire no change event.
          onClick={({ currentTarget }) => (currentTarget.value = "")}
          onChange={({ currentTarget: { files } }) => files?.[0] && void chooseFile(files[0])}
        />
        {progress && !pending && <ImportProgress progress={progress} />}
        {refused && (
          <Alert
            role="alert"
            tone="danger"
            actions={
              file && <Button onClick={() => choose(withoutRefused(refused))}>{t("retry")}</Button>
            }
          >
            {refused.detail}
          </Alert>
        )}
        {refused?.errors?.encoding && !pending && (
          <EncodingField choices={choices} choose={choose} />
        )}
      </Card>

      {pending && (
        <fieldset disabled={isSaving} className="flex min-w-0 flex-col gap-6">
          <Problems {...pending} answer={answer} />
          <Unread report={pending.report} choose={choose} />
          <FileSettings report={pending.report} choices={choices} choose={choose} />
          <Mends
            report={pending.report}
            mends={mends.filter((mend) => !ticks.includes(mend))}
            onChange={(kept) => choose({ mends: [...kept, ...ticks] })}
          />
          {hasEvents && <Events report={pending.report} mends={mends} answer={answer} />}
          {what === "employees" && pending.report.added > 0 && (
            <CheckboxField
              name="invite"
              label={t("invite")}
              checked={choices.invite !== "false"}
              onChange={({ target }) => choose({ invite: `${target.checked}` })}
            />
          )}
          {pending.report.problemCount === 0 && (
            <Preview
              {...pending}
              answer={answer}
              isStale={Boolean(progress ?? refused)}
              onConfirm={confirm}
            />
          )}
          {!hasEvents && <Skipped report={pending.report} answer={answer} />}
        </fieldset>
      )}
      {pending && progress && (
        <Card className="sticky bottom-20 lg:bottom-4">
          <ImportProgress progress={progress} />
        </Card>
      )}
      {file && report?.stored && (
        <>
          <Imported what={what} name={file.name} report={report} />
          <Unread report={report} choose={choose} />
          <Skipped report={report} answer={answer} />
        </>
      )}
    </>
  );
}
