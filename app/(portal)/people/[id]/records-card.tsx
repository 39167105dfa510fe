import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import {
  ClipboardCheck,
  Clock,
  FilePlus,
  FileText,
  ScrollText,
  TreePalm,
} from "@/components/ui/icons";
import { List, ListItem } from "@/components/ui/list";
import { hasHrRights } from "@/lib/core/actor";
import { tracksAttendance } from "@/lib/schedules/working-time";
import { orErrorPage } from "@/lib/web";
import type { PersonCardProps } from "./card-props";

export async function RecordsCard({ actor, person }: PersonCardProps): Promise<ReactNode> {
  const t = await getTranslations("people.records");
  const { id, status } = person;
  const [isHr, isOwn] = [hasHrRights(actor), id === String(actor.id)];
  const links = [
    { label: t("leave"), icon: TreePalm, href: `/leave?person=${id}` },
    {
      label: t("attendance"),
      icon: Clock,
      href: (await orErrorPage(tracksAttendance(actor))) && `/attendance?person=${id}`,
    },
    {
      label: t("applications"),
      icon: FileText,
      href: isOwn ? "/applications" : `/approvals?view=all&applicantId=${id}`,
    },
    { label: t("audit"), icon: ScrollText, href: isHr && `/audit?subjectId=${id}` },
    {
      label: t("fileFor"),
      icon: FilePlus,
      href: isHr && !isOwn && status !== "left" && `/applications/new?for=${id}`,
    },
    {
      label: t("recordFor"),
      icon: ClipboardCheck,
      href: isHr && !isOwn && `/records/new?for=${id}`,
    },
  ];
  return (
    <Card flush title={t("title")}>
      <List>
        {links.map(
          ({ label, icon: Icon, href }) =>
            href && (
              <ListItem
                key={href}
                href={href}
                title={label}
                leading={<Icon className="text-muted" />}
              />
            ),
        )}
      </List>
    </Card>
  );
}
