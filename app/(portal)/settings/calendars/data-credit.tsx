import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

function linkTo(href: string): (text: ReactNode) => ReactNode {
  return (text) => (
    <a href={href} rel="noreferrer" className="link">
      {text}
    </a>
  );
}

export function DataCredit(): ReactNode {
  const t = useTranslations("calendars.settings");
  return (
    <p className="text-xs text-muted">
      {t.rich("credit", {
        holidays: linkTo("https://github.com/commenthol/date-holidays"),
        licence: linkTo("https://github.com/commenthol/date-holidays/blob/master/LICENSE"),
        china: linkTo("https://github.com/vsme/chinese-days"),
      })}
    </p>
  );
}
