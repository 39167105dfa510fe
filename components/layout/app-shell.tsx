import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton, type FormAction } from "@/components/form";
import { Avatar } from "@/components/ui/avatar";
import { Button } from "@/components/ui/button";
import { LogOut, X } from "@/components/ui/icons";
import { Link } from "@/components/ui/link";
import { Logo } from "@/components/ui/logo";
import { NavLink } from "@/components/ui/nav-link";
import type { Actor } from "@/lib/core/actor";
import { Drawer } from "./drawer";
import { MenuGroups, PhoneBar } from "./menu";
import { MENU_ITEM } from "./menu-link";
import type { MenuReader } from "./navigation";

const MENU_ID = "menu";

function AccountRow({ name, signOut }: { name: string; signOut: FormAction }): ReactNode {
  const t = useTranslations("nav");
  return (
    <div className="flex items-center gap-1 border-t p-3">
      <NavLink href="/account" className={`${MENU_ITEM} min-w-0 grow basis-0 py-1`}>
        <Avatar name={name} />
        <span className="min-w-0">
          <span className="block truncate text-ink">{name}</span>
          <span className="block text-xs font-normal">{t("pages.account")}</span>
        </span>
      </NavLink>
      <ActionButton action={signOut} variant="ghost" size="icon" aria-label={t("signOut")}>
        <LogOut />
      </ActionButton>
    </div>
  );
}

interface AppShellProps {
  actor: Actor;
  reader: MenuReader;
  signOut: FormAction;
  /** An icon-sized control beside the company's name. */
  bell?: ReactNode;
  children: ReactNode;
}

export function AppShell({ actor, reader, signOut, bell, children }: AppShellProps): ReactNode {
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
          <MenuGroups reader={reader} />
          <AccountRow name={actor.name} signOut={signOut} />
        </Drawer>
      </header>
      <main
        id="content"
        tabIndex={-1}
        className="px-4 pt-5 pb-24 outline-none sm:px-6 lg:ml-60 lg:px-8 lg:py-8 print:m-0 print:p-0"
      >
        {children}
      </main>
      <PhoneBar reader={reader} menuId={MENU_ID} />
    </>
  );
}
