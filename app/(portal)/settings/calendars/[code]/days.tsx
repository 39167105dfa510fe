import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import {
  ActionButton,
  DateField,
  Form,
  FormActions,
  HiddenField,
  RadioField,
  SubmitButton,
  TextField,
} from "@/components/form";
import { useFormat } from "@/components/i18n/use-format";
import { Badge } from "@/components/ui/badge";
import { Dialog } from "@/components/ui/dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { CalendarDays, Pencil, Plus, Trash2 } from "@/components/ui/icons";
import { List, ListItem } from "@/components/ui/list";
import { CALENDAR_DAY_KINDS, type CalendarDay } from "@/lib/forms/calendars";
import { deleteDay, putDay } from "../actions";

function DayForm({ code, day }: { code: string; day?: CalendarDay }): ReactNode {
  const t = useTranslations();
  return (
    <Form action={putDay}>
      <HiddenField name="code" value={code} />
      {day ? (
        <HiddenField name="date" value={day.date} />
      ) : (
        <DateField name="date" label={t("calendars.days.date")} />
      )}
      <TextField name="name" label={t("calendars.days.name")} defaultValue={day?.name} />
      <RadioField
        name="kind"
        label={t("calendars.days.kind")}
        defaultValue={day?.kind ?? "holiday"}
        options={CALENDAR_DAY_KINDS.map((value) => ({
          value,
          label: t(`calendars.kinds.${value}`),
          hint: t(`calendars.kindHints.${value}`),
        }))}
      />
      <FormActions>
        <SubmitButton>{t("common.save")}</SubmitButton>
      </FormActions>
    </Form>
  );
}

export function AddDay({ code }: { code: string }): ReactNode {
  const t = useTranslations("calendars.days");
  const trigger = (
    <>
      <Plus />
      {t("add")}
    </>
  );
  return (
    <Dialog trigger={trigger} title={t("add")} description={t("recount")}>
      <DayForm code={code} />
    </Dialog>
  );
}

function DayItem({ code, day }: { code: string; day: CalendarDay }): ReactNode {
  const t = useTranslations("calendars");
  const date = useFormat().date(day.date, { weekday: "short", day: "numeric", month: "short" });
  const [edit, remove] = [t("days.edit", { date }), t("days.remove", { date })];
  const look = { variant: "ghost", size: "icon" } as const;
  return (
    <ListItem
      title={day.name}
      description={
        <>
          <time dateTime={day.date} className="mr-2">
            {date}
          </time>
          {day.kind !== "holiday" && (
            <Badge tone={day.kind === "workday" ? "info" : "neutral"}>
              {t(`kinds.${day.kind}`)}
            </Badge>
          )}
        </>
      }
      trailing={
        <>
          <Dialog trigger={<Pencil />} aria-label={edit} title={edit} {...look}>
            <DayForm code={code} day={day} />
          </Dialog>
          <ActionButton
            action={deleteDay}
            values={{ code, date: day.date }}
            aria-label={remove}
            confirm={{ title: remove, description: t("days.recount"), label: t("days.confirm") }}
            {...look}
          >
            <Trash2 />
          </ActionButton>
        </>
      }
    />
  );
}

export function DayList({ code, days }: { code: string; days: CalendarDay[] }): ReactNode {
  const t = useTranslations("calendars.days");
  if (days.length === 0) {
    return <EmptyState icon={CalendarDays} title={t("none")} description={t("noneAbout")} />;
  }
  return (
    <List>
      {days.map((day) => (
        <DayItem key={day.date} code={code} day={day} />
      ))}
    </List>
  );
}
