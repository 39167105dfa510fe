"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button, LinkButton } from "@/components/ui/button";
import {
  CircleAlert,
  DatabaseZap,
  FileQuestion,
  Lock,
  type IconComponent,
} from "@/components/ui/icons";
import { Row } from "@/components/ui/layout";
import { useNavigation } from "@/components/ui/pending";
import { BUSY_DIGEST } from "@/lib/web/busy-digest";

interface NoticePageProps {
  icon: IconComponent;
  title: string;
  description: string;
  /** Buttons or links that lead on from this page. */
  children: ReactNode;
}

/** A page that has only one thing to say, such as that it does not exist. */
function NoticePage(props: NoticePageProps): ReactNode {
  const { icon: Icon, title, description, children } = props;
  return (
    <div className="mx-auto flex max-w-md flex-col items-center px-4 py-[14dvh] text-center">
      <span className="mb-4 rounded-full bg-accent-soft p-3 text-accent">
        <Icon className="size-6" />
      </span>
      <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
      <p className="mt-1.5 text-balance text-muted">{description}</p>
      <Row className="mt-6 justify-center">{children}</Row>
    </div>
  );
}

export interface ErrorPageProps {
  error: Error & { digest?: string };
  retry: () => void;
}

export function ErrorPage({ error, retry }: ErrorPageProps): ReactNode {
  const t = useTranslations("common.pages");
  const { navigate, isPending } = useNavigation();
  const kind = error.digest === BUSY_DIGEST ? "busy" : "failed";
  return (
    <NoticePage
      icon={kind === "busy" ? DatabaseZap : CircleAlert}
      title={t(`${kind}.title`)}
      description={t(`${kind}.description`)}
    >
      <title>{t(`${kind}.title`)}</title>
      <Button variant="primary" aria-busy={isPending} onClick={() => navigate(() => retry())}>
        {t("retry")}
      </Button>
    </NoticePage>
  );
}

export function RefusedPage({ kind }: { kind: "notFound" | "forbidden" }): ReactNode {
  const t = useTranslations("common.pages");
  return (
    <NoticePage
      icon={kind === "forbidden" ? Lock : FileQuestion}
      title={t(`${kind}.title`)}
      description={t(`${kind}.description`)}
    >
      <LinkButton href="/">{t("home")}</LinkButton>
    </NoticePage>
  );
}
