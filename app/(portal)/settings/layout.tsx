import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { MenuLink } from "@/components/layout/menu-link";
import { SETTINGS, visibleTo } from "@/components/layout/navigation";
import { ChevronLeft } from "@/components/ui/icons";
import { NavLink } from "@/components/ui/nav-link";
import { currentActor } from "@/lib/web";

export default async function SettingsLayout(props: { children: ReactNode }): Promise<ReactNode> {
  const sections = visibleTo(await currentActor(), SETTINGS);
  const t = await getTranslations();
  return (
    <div className="group/settings mx-auto flex max-w-7xl flex-col gap-x-8 gap-y-1 xl:flex-row">
      {/* Hidden on the overview, and on a phone when the page has a back link of its own. */}
      <nav
        aria-label={t("nav.pages.settings")}
        className="shrink-0 has-[>[aria-current]]:hidden max-xl:group-has-data-back/settings:hidden xl:w-48"
      >
        <NavLink
          href="/settings"
          exact
          className="-ml-1 inline-flex min-h-6 items-center gap-0.5 text-muted hover:text-ink xl:mb-2 xl:ml-2 xl:min-h-8"
        >
          <ChevronLeft />
          {t("nav.pages.settings")}
        </NavLink>
        <ul className="flex flex-col gap-px max-xl:hidden">
          {sections.map((section) => (
            <MenuLink key={section.href} to={section}>
              {t(`settingsMenu.${section.label}.title`)}
            </MenuLink>
          ))}
        </ul>
      </nav>
      <div className="min-w-0 grow xl:*:ml-0">{props.children}</div>
    </div>
  );
}
