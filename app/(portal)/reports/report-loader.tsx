"use client";

import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import { fetchWithProgress, type Answer } from "@/components/fetch-with-progress";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ProgressBar } from "@/components/ui/meter";
import type { ReportProgress, ReportView } from "@/lib/forms/reports";
import type { ReportName } from "@/lib/reports/report";
import { ReportCard } from "./report-card";

/** A report goes through every person, so the page comes first and the figures follow. */
export function ReportLoader({ name, year }: { name: ReportName; year: string }): ReactNode {
  const t = useTranslations("reports");
  const [tries, setTries] = useState(1);
  const [state, setState] = useState<ReportProgress | Answer<ReportView>>({ done: 0, total: 0 });
  const interrupted = t("interrupted");

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const url = `/api/v1/reports/${name}?year=${year}`;
    fetchWithProgress<ReportView, ReportProgress>(url, { signal }, setState).then(setState, () => {
      if (!signal.aborted) setState({ problem: { detail: interrupted } });
    });
    return () => controller.abort();
  }, [name, year, tries, interrupted]);

  function tryAgain(): void {
    setState({ done: 0, total: 0 });
    setTries(tries + 1);
  }

  if ("result" in state) return <ReportCard name={name} year={year} report={state.result} />;
  if ("problem" in state) {
    const retry = <Button onClick={tryAgain}>{t("retry")}</Button>;
    return <Alert tone="danger" role="alert" title={state.problem.detail} actions={retry} />;
  }
  return (
    <Card title={t(`${name}.title`)}>
      <ProgressBar {...state} label={t("loading")} count={t("progress", { ...state })} />
    </Card>
  );
}
