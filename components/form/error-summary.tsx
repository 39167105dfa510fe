import { useTranslations } from "next-intl";
import { useEffect, useRef, type MouseEvent, type ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { LinkButton } from "@/components/ui/button";
import { TextLink } from "@/components/ui/link";
import { RefreshButton } from "@/components/ui/refresh-button";
import type { Failure } from "@/lib/web/result";
import type { Problem } from "./problems";

function focusField(event: MouseEvent, id: string): void {
  event.preventDefault();
  const control = document.getElementById(id);
  control?.closest("details")?.setAttribute("open", "");
  (
    control?.querySelector<HTMLElement>("input:not([type=hidden]), select, button") ?? control
  )?.focus();
}

function ProblemLine({ message, field }: Problem): ReactNode {
  const t = useTranslations("common.form");
  if (!field) return message;
  return (
    <a href={`#${field.id}`} className="link" onClick={(event) => focusField(event, field.id)}>
      {t("problem", { label: field.label, message })}
    </a>
  );
}

interface RemedyProps {
  failure: Failure;
  /** Takes the failure away, once the page no longer shows what it was about. */
  onOutdated: () => void;
}

/** The way out of a failure, where there is one. No remedy loses what was typed. */
function Remedy({ failure, onOutdated }: RemedyProps): ReactNode {
  const t = useTranslations("common.form");
  if (failure.existingId) {
    return <TextLink href={`/applications/${failure.existingId}`}>{t("openExisting")}</TextLink>;
  }
  if (failure.code === "stale") {
    return <RefreshButton onRefresh={onOutdated}>{t("showLatest")}</RefreshButton>;
  }
  if (failure.mustEnrol) {
    return (
      <LinkButton size="sm" href="/second-factor?next=/signed-in" target="_blank">
        {t("enrol")}
      </LinkButton>
    );
  }
  if (failure.code !== "unauthenticated") return null;
  return (
    <>
      <p className="mb-2">{t("expiredHint")}</p>
      <LinkButton size="sm" href="/sign-in?next=/signed-in" target="_blank">
        {t("signInAgain")}
      </LinkButton>
    </>
  );
}

/** Takes focus at each failure, so that it is seen and read out. */
export function ErrorSummary(props: RemedyProps & { problems: Problem[] }): ReactNode {
  const { failure, problems, onOutdated } = props;
  const t = useTranslations("common.form");
  const summary = useRef<HTMLDivElement>(null);
  useEffect(() => summary.current?.focus(), [failure]);

  const repeatsProblem = problems.some(({ message }) => message === failure.message);
  return (
    <Alert
      ref={summary}
      role="alert"
      tabIndex={-1}
      tone="danger"
      title={repeatsProblem ? t("needsCorrecting") : failure.message}
    >
      {problems.length > 0 && (
        <ul className="flex flex-col gap-1 not-last:mb-2">
          {problems.map((problem, index) => (
            <li key={index}>
              <ProblemLine {...problem} />
            </li>
          ))}
        </ul>
      )}
      <Remedy failure={failure} onOutdated={onOutdated} />
    </Alert>
  );
}
