import type { ReactNode } from "react";
import { ToDoCount } from "@/components/approvals/to-do-count";
import { NavLink } from "@/components/ui/nav-link";
import type { Destination } from "./navigation";

export const MENU_ITEM =
  "flex min-h-11 items-center gap-2.5 rounded-md px-2.5 font-medium text-muted hover:bg-subtle hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent lg:min-h-8";

export function MenuLink(props: { to: Destination<string>; children: ReactNode }): ReactNode {
  const { href, except, countsToDo, icon: Icon } = props.to;
  return (
    <li>
      <NavLink href={href} except={except} className={MENU_ITEM}>
        <Icon />
        {props.children}
        {countsToDo && <ToDoCount className="ml-auto" />}
      </NavLink>
    </li>
  );
}
