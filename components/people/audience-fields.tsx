import type { ReactNode } from "react";
import { useCalendarName } from "@/components/calendar/use-calendar-name";
import { ClientMessages } from "@/components/i18n/client-messages";
import { listCalendars } from "@/lib/calendar/views";
import type { CalendarView } from "@/lib/forms/calendars";
import type { DepartmentView } from "@/lib/forms/department";
import type { OfferedTo } from "@/lib/forms/offered-to";
import { listDepartments } from "@/lib/organisation/manage-departments";
import { loadNames } from "@/lib/people/names";
import { currentActor, orErrorPage } from "@/lib/web";
import { OfferFields } from "./offer-fields";
import type { PickedPerson } from "./person-picker";

interface Choices {
  offeredTo: OfferedTo | null;
  people: PickedPerson[];
  departments: DepartmentView[];
  calendars: CalendarView[];
}

function NamedChoices({ departments, calendars, ...chosen }: Choices): ReactNode {
  const nameOf = useCalendarName();
  const choices = {
    departmentIds: departments.map(({ id, name }) => ({ value: id, label: name })),
    calendars: calendars.map((calendar) => ({ value: calendar.code, label: nameOf(calendar) })),
  };
  return <OfferFields {...chosen} choices={choices} />;
}

/** Who may use a leave type or a form. Sends `audience`, and `offeredTo` unless that is everyone. */
export async function AudienceFields(props: { offeredTo: OfferedTo | null }): Promise<ReactNode> {
  const actor = await currentActor();
  const ids = props.offeredTo?.people ?? [];
  const [nameOf, departments, calendars] = await orErrorPage(
    Promise.all([loadNames(ids), listDepartments(actor), listCalendars(actor)]),
  );
  return (
    <ClientMessages namespaces={["policy.form"]}>
      <NamedChoices
        {...props}
        people={ids.map(nameOf)}
        departments={departments}
        calendars={calendars}
      />
    </ClientMessages>
  );
}
