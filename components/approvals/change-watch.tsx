"use client";

import { useQuery } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { callApi } from "@/components/api";
import { Alert } from "@/components/ui/alert";
import { RefreshButton } from "@/components/ui/refresh-button";
import type { ApplicationView } from "@/lib/forms/application-view";
import { REFRESH_MS } from "./use-fresh-list";

/** Says that an application has changed, and leaves it to the reader to load the latest version. */
export function ChangeWatch({ id, eventCount }: { id: string; eventCount: number }): ReactNode {
  const t = useTranslations("dashboard");
  const { data: latestCount } = useQuery({
    queryKey: ["events", id, eventCount],
    queryFn: async ({ signal }) =>
      (await callApi<ApplicationView>(`/applications/${id}`, { signal })).events.length,
    initialData: eventCount,
    refetchOnMount: false,
    refetchInterval: REFRESH_MS,
    gcTime: 0,
  });
  if (latestCount <= eventCount) return null;
  return (
    <Alert
      role="status"
      tone="warning"
      title={t("changed")}
      actions={<RefreshButton>{t("showLatest")}</RefreshButton>}
    />
  );
}
