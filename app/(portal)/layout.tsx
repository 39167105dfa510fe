import type { ReactNode } from "react";
import { currentActor } from "@/app/_server";
import { signOut } from "@/app/(public)/sign-in/actions";
import { AppShell } from "@/components/layout/app-shell";

export default async function PortalLayout(props: { children: ReactNode }): Promise<ReactNode> {
  return (
    <AppShell actor={await currentActor()} signOut={signOut}>
      {props.children}
    </AppShell>
  );
}
