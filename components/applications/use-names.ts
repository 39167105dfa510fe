import { useTranslations } from "next-intl";
import { useFormat } from "@/components/i18n/use-format";
import type { PersonName } from "@/lib/forms/application-view";

const MOST_NAMED = 5;

/** Words a list of people. A step can be with everyone in HR, so a long list is cut short. */
export function useNames(): (people: PersonName[]) => string {
  const t = useTranslations("forms.route");
  const format = useFormat();
  return (people) => {
    const names = people.slice(0, MOST_NAMED).map(({ name }) => name);
    const count = people.length - names.length;
    return format.list(count > 0 ? [...names, t("others", { count })] : names);
  };
}
