import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import {
  Ban,
  Check,
  CheckCheck,
  CircleDashed,
  Clock,
  Pencil,
  Undo2,
  X,
  type IconComponent,
} from "@/components/ui/icons";
import type { Tone } from "@/components/ui/tone";
import type { ApplicationSummary } from "@/lib/forms/application-view";

const LOOKS: Record<ApplicationSummary["status"], { tone: Tone; icon: IconComponent }> = {
  pending: { tone: "info", icon: Clock },
  in_review: { tone: "info", icon: CircleDashed },
  returned: { tone: "warning", icon: Undo2 },
  approved: { tone: "success", icon: Check },
  rejected: { tone: "danger", icon: X },
  withdrawn: { tone: "neutral", icon: Undo2 },
  cancelled: { tone: "neutral", icon: Ban },
};

export function StatusBadge({ application }: { application: ApplicationSummary }): ReactNode {
  const t = useTranslations();
  const { status, cancelling, amendment, closedAt } = application;
  if (cancelling)
    return (
      <Badge tone="warning" icon={Ban}>
        {t("forms.badges.cancelling")}
      </Badge>
    );
  if (amendment)
    return (
      <Badge tone="warning" icon={Pencil}>
        {t("forms.badges.amending")}
      </Badge>
    );
  if (closedAt)
    return (
      <Badge tone="success" icon={CheckCheck}>
        {t("forms.badges.closed")}
      </Badge>
    );
  return <Badge {...LOOKS[status]}>{t(`applications.statuses.${status}`)}</Badge>;
}
