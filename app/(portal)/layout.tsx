import type { ReactNode } from "react";
import { signOut } from "@/app/(public)/sign-in/actions";
import { ToDoProvider } from "@/components/approvals/to-do-count";
import { ClientMessages } from "@/components/i18n/client-messages";
import { AppShell } from "@/components/layout/app-shell";
import { Bell } from "@/components/notifications/bell";
import { countUnread } from "@/lib/notifications/inbox";
import { tracksAttendance } from "@/lib/schedules/working-time";
import { currentActor, currentToDoCount, orErrorPage } from "@/lib/web";

export default async function PortalLayout(props: { children: ReactNode }): Promise<ReactNode> {
  const actor = await currentActor();
  const [unread, toDo, isTracking] = await orErrorPage(
    Promise.all([countUnread(actor), currentToDoCount(), tracksAttendance(actor)]),
  );
  const reader = { role: actor.role, approves: toDo !== null, tracksAttendance: isTracking };
  const bell = <Bell unreadWhenRendered={unread} />;
  return (
    <ClientMessages namespaces={["nav", "notifications.bell"]}>
      <ToDoProvider whenRendered={toDo}>
        <AppShell actor={actor} reader={reader} signOut={signOut} bell={bell}>
          {props.children}
        </AppShell>
      </ToDoProvider>
    </ClientMessages>
  );
}
