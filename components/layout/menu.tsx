"use client";

// These are on every page. As client components they are sent once, as HTML, and not again as data.
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ToDoCount } from "@/components/approvals/to-do-count";
import { Menu as MenuIcon } from "@/components/ui/icons";
import { NavLink } from "@/components/ui/nav-link";
import { MenuLink } from "./menu-link";
import { menuFor, type MenuReader } from "./navigation";

const TAB =
  "relative flex h-14 min-w-0 flex-1 flex-col items-center justify-center gap-0.5 text-[0.6875rem] font-medium text-muted -outline-offset-2 aria-[current]:font-semibold aria-[current]:text-accent";

/** A link to every page that is of use to the reader. */
export function MenuGroups({ reader }: { reader: MenuReader }): ReactNode {
  const t = useTranslations("nav");
  return (
    <nav aria-label={t("main")} className="flex grow flex-col gap-4 overflow-y-auto px-3 py-2">
      {menuFor(reader).map(({ label, destinations }) => (
        <div key={label ?? "top"}>
          {label && (
            <p className="mb-1 px-2.5 text-xs font-medium text-muted">{t(`groups.${label}`)}</p>
          )}
          <ul className="flex flex-col gap-px">
            {destinations.map((destination) => (
              <MenuLink key={destination.href} to={destination}>
                {t(`pages.${destination.label}`)}
              </MenuLink>
            ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}

/** The most used pages, and a button that opens the whole menu. */
export function PhoneBar({ reader, menuId }: { reader: MenuReader; menuId: string }): ReactNode {
  const t = useTranslations("nav");
  const destinations = menuFor(reader).flatMap((group) => group.destinations);
  return (
    <nav
      aria-label={t("shortcuts")}
      className="fixed inset-x-0 bottom-0 z-30 flex border-t bg-surface pb-[env(safe-area-inset-bottom)] lg:hidden print:hidden"
    >
      {destinations.map(
        ({ href, except, onPhone, countsToDo, icon: Icon }) =>
          onPhone && (
            <NavLink key={href} href={href} except={except} className={TAB}>
              <Icon className="size-5" />
              {t(`short.${onPhone}`)}
              {countsToDo && <ToDoCount className="absolute top-1 left-1/2 ml-1" />}
            </NavLink>
          ),
      )}
      <button type="button" popoverTarget={menuId} className={TAB}>
        <MenuIcon className="size-5" />
        {t("menu")}
      </button>
    </nav>
  );
}
