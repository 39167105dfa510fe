import type { ReactNode } from "react";
import { ClientMessages } from "@/components/i18n/client-messages";
import { getLeaveMonth } from "@/lib/absences/leave-month";
import { translate } from "@/lib/i18n/translate";
import { listLeaveOffers } from "@/lib/leave/balances";
import { amountInWords } from "@/lib/leave/days";
import { listLeaveTypes } from "@/lib/leave/types";
import { isSupportedDate } from "@/lib/time/dates";
import { monthOf } from "@/lib/time/months";
import { currentActor, orErrorPage } from "@/lib/web";
import { LeaveInputs } from "./leave-inputs";
import type { FieldsProps } from "./props";

export async function LeaveFields({
  values,
  applicantId,
  isEditing,
}: FieldsProps): Promise<ReactNode> {
  const actor = await currentActor();
  const month = values.from && isSupportedDate(values.from) ? monthOf(values.from) : undefined;
  const [offers, firstMonth] = await orErrorPage(
    Promise.all([
      listLeaveOffers(actor, BigInt(applicantId)),
      getLeaveMonth(actor, { applicantId, month }),
    ]),
  );
  const types = offers.map(({ leaveType: value, name, available, unit }) => {
    if (available === null) return { value, label: name };
    const left = { name, amount: amountInWords(available, unit) };
    return { value, label: translate(actor.locale, { key: "forms.leave.option", values: left }) };
  });
  // Leave that is being edited keeps its type, even if that is no longer offered.
  const current = (await listLeaveTypes(actor)).find(({ code }) => code === values.leaveType);
  if (isEditing && current && !types.some(({ value }) => value === current.code)) {
    types.push({ value: current.code, label: current.name });
  }
  return (
    <ClientMessages namespaces={["picker"]}>
      <LeaveInputs values={values} types={types} picker={{ applicantId, firstMonth }} />
    </ClientMessages>
  );
}
