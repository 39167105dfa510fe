import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ApplicationList } from "@/components/applications/application-list";
import { ClockCard } from "@/components/attendance/clock-card";
import { MissingHolidays } from "@/components/calendar/missing-holidays";
import { SetupChecklist } from "@/components/checklist/setup-checklist";
import { BalanceCards } from "@/components/leave/balance-cards";
import { IllTodayButton, SicknessCard } from "@/components/leave/sickness-card";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Plus } from "@/components/ui/icons";
import { TextLink } from "@/components/ui/link";
import { Page } from "@/components/ui/page";
import { readOutlook } from "@/lib/absences/outlook";
import { readSickToday } from "@/lib/absences/sick-today";
import { listEnabledTypes } from "@/lib/approvals/drafts";
import { listApplications } from "@/lib/approvals/list";
import { readGlossary } from "@/lib/approvals/receipt";
import { listUnfinished, needsApplicant } from "@/lib/approvals/unfinished";
import type { ApplicationSummary } from "@/lib/forms/application-view";
import { formatsFor } from "@/lib/i18n/format";
import { readMailPause } from "@/lib/mail/status";
import { currentActor, currentToDoCount, currentViewer, orErrorPage, pageTitle } from "@/lib/web";
import { AwayToday, NextTimeOff } from "./outlook-cards";
import { PauseAlert } from "./settings/mail/pause-alert";

const TO_DO_SHOWN = 5;

export const generateMetadata = pageTitle("home.title");

async function listToDo(): Promise<ApplicationSummary[]> {
  // The menu has counted them already, and for most people there are none to read.
  if (!(await currentToDoCount())) return [];
  const viewer = await currentViewer();
  return (await listApplications(viewer, { view: "todo", limit: TO_DO_SHOWN })).items;
}

export default async function HomePage(): Promise<ReactNode> {
  const actor = await currentActor();
  const [toDo, unfinished, types, glossary, sickness, outlook] = await orErrorPage(
    Promise.all([
      listToDo(),
      listUnfinished(actor),
      listEnabledTypes(actor),
      readGlossary(actor),
      readSickToday(actor),
      readOutlook(actor),
    ]),
  );
  const mailPause = actor.role === "admin" ? await orErrorPage(readMailPause(actor)) : null;
  const t = await getTranslations();
  const format = formatsFor(actor);
  const { today } = outlook;
  const toFinish = unfinished.filter((application) => needsApplicant(application, today));
  const open = unfinished.filter((application) => !toFinish.includes(application));

  return (
    <Page
      title={t("home.greeting", { name: actor.name })}
      description={format.date(today, { dateStyle: "full" })}
      actions={
        <>
          {types.includes("leave") && sickness?.isWorkday && !sickness.current && (
            <IllTodayButton actor={actor} sickness={sickness} />
          )}
          <LinkButton variant="primary" href="/applications/new">
            <Plus />
            {t("forms.new.title")}
          </LinkButton>
        </>
      }
    >
      {mailPause && (
        <>
          <PauseAlert pause={mailPause} format={format} linkTo="settings" />
          <AutoRefresh seconds={mailPause.nextProbeAt ? 15 : 2} />
        </>
      )}
      {sickness && <SicknessCard actor={actor} sickness={sickness} />}
      <SetupChecklist actor={actor} />
      <MissingHolidays actor={actor} />
      {toDo.length > 0 && (
        <Card
          flush
          title={t("home.toDo")}
          actions={<TextLink href="/approvals">{t("home.allToDo")}</TextLink>}
        >
          <ApplicationList applications={toDo} glossary={glossary} toDecide />
        </Card>
      )}
      {toFinish.length > 0 && (
        <Card flush title={t("home.toFinish")}>
          <ApplicationList applications={toFinish} glossary={glossary} />
        </Card>
      )}
      <div className="grid gap-6 md:auto-cols-fr md:max-xl:grid-cols-2 xl:grid-flow-col">
        <ClockCard actor={actor} />
        <NextTimeOff outlook={outlook} mayBook={types.includes("leave")} />
        <AwayToday people={outlook.awayToday} />
      </div>
      <BalanceCards actor={actor} />
      {open.length > 0 && (
        <Card
          flush
          title={t("home.open")}
          actions={<TextLink href="/applications">{t("home.allMine")}</TextLink>}
        >
          <ApplicationList applications={open} glossary={glossary} />
        </Card>
      )}
    </Page>
  );
}
