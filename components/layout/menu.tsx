import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ToDoCount } from "@/components/approvals/to-do-count";
import { ActionButton, type FormAction } from "@/components/form";
import { Avatar } from "@/components/ui/avatar";
import { LogOut } from "@/components/ui/icons";
import { NavLink } from "@/components/ui/nav-link";
import type { Actor } from "@/lib/core/actor";
import type { Destination, MenuGroup } from "./navigation";

const ITEM =
  "flex min-h-11 items-center gap-2.5 rounded-md px-2.5 font-medium text-muted hover:bg-subtle hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent lg:min-h-8";

export function MenuLink(props: { to: Destination<string>; children: ReactNode }): ReactNode {
  const { href, except, countsToDo, icon: Icon } = props.to;
  return (
    <li>
      <NavLink href={href} except={except} className={ITEM}>
        <Icon />
        {props.children}
        {countsToDo && <ToDoCount className="ml-auto" />}
      </NavLink>
    </li>
  );
}

interface MenuProps {
  actor: Actor;
  groups: MenuGroup[];
  signOut: FormAction;
}

/** A link to every page that the actor may open, then their account and the sign-out button. */
export async function Menu({ actor, groups, signOut }: MenuProps): Promise<ReactNode> {
  const t = await getTranslations("nav");
  return (
    <>
      <nav aria-label={t("main")} className="flex grow flex-col gap-4 overflow-y-auto px-3 py-2">
        {groups.map(({ label, destinations }) => (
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
      <div className="flex items-center gap-1 border-t p-3">
        <NavLink href="/account" className={`${ITEM} min-w-0 grow basis-0 py-1`}>
          <Avatar name={actor.name} />
          <span className="min-w-0">
            <span className="block truncate text-ink">{actor.name}</span>
            <span className="block text-xs font-normal">{t("pages.account")}</span>
          </span>
        </NavLink>
        <ActionButton action={signOut} variant="ghost" size="icon" aria-label={t("signOut")}>
          <LogOut />
        </ActionButton>
      </div>
    </>
  );
}
