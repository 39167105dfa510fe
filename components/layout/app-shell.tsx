import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ToDoCount } from "@/components/approvals/to-do-count";
import type { FormAction } from "@/components/form";
import { Button } from "@/components/ui/button";
import { Menu as MenuIcon, X } from "@/components/ui/icons";
import { Link } from "@/components/ui/link";
import { Logo } from "@/components/ui/logo";
import { NavLink } from "@/components/ui/nav-link";
import type { Actor } from "@/lib/core/actor";
import { Drawer } from "./drawer";
import { Menu } from "./menu";
import type { MenuGroup } from "./navigation";

const MENU_ID = "menu";
const TAB =
  "relative flex h-14 min-w-0 flex-1 flex-col items-center justify-center gap-0.5 text-[0.6875rem] font-medium text-muted -outline-offset-2 aria-[current]:font-semibold aria-[current]:text-accent";

function PhoneBar({ groups }: { groups: MenuGroup[] }): ReactNode {
  const t = useTranslations("nav");
  const destinations = groups.flatMap((group) => group.destinations);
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
      <button type="button" popoverTarget={MENU_ID} className={TAB}>
        <MenuIcon className="size-5" />
        {t("menu")}
      </button>
    </nav>
  );
}

interface AppShellProps {
  actor: Actor;
  groups: MenuGroup[];
  signOut: FormAction;
  /** An icon-sized control beside the company's name. */
  bell?: ReactNode;
  children: ReactNode;
}

export function AppShell({ actor, groups, signOut, bell, children }: AppShellProps): ReactNode {
  const t = useTranslations("nav");
  return (
    <>
      <header>
        <a
          href="#content"
          className="fixed top-2 left-2 z-50 rounded-md bg-accent-solid px-3 py-2 font-medium text-on-solid not-focus:sr-only"
        >
          {t("skip")}
        </a>
        <div className="top-0 left-0 z-30 flex h-14 items-center justify-between gap-2 bg-surface pr-3 pl-4 max-lg:border-b lg:fixed lg:w-60 lg:border-r print:hidden">
          <Link href="/" className="flex min-w-0 items-center gap-2.5 rounded-md font-semibold">
            <Logo />
            <span className="line-clamp-2 leading-tight wrap-anywhere">{actor.company.name}</span>
          </Link>
          {bell}
        </div>
        <Drawer id={MENU_ID}>
          <div className="flex h-14 shrink-0 items-center justify-between pr-3 pl-5.5 lg:hidden">
            <span className="font-semibold">{t("menu")}</span>
            <Button variant="ghost" size="icon" popoverTarget={MENU_ID} aria-label={t("closeMenu")}>
              <X />
            </Button>
          </div>
          <Menu actor={actor} groups={groups} signOut={signOut} />
        </Drawer>
      </header>
      <main
        id="content"
        tabIndex={-1}
        className="px-4 pt-5 pb-24 outline-none sm:px-6 lg:ml-60 lg:px-8 lg:py-8 print:m-0 print:p-0"
      >
        {children}
      </main>
      <PhoneBar groups={groups} />
    </>
  );
}
