import type { Metadata } from "next";
import { getLocale } from "next-intl/server";
import type { ReactNode } from "react";
import { ClientMessages } from "@/components/i18n/client-messages";
import { PendingProvider } from "@/components/ui/pending";
import { Toaster } from "@/components/ui/toast";
import { FORMAT_LOCALES } from "@/lib/i18n/locales";
import { currentTheme } from "@/lib/web/theme";
import "./globals.css";

// Every page depends on who asks, and carries a nonce of its own.
export const dynamic = "force-dynamic";

export const metadata: Metadata = {
  title: { default: "Countersign", template: "%s · Countersign" },
  robots: { index: false },
};

export default async function RootLayout(props: { children: ReactNode }): Promise<ReactNode> {
  return (
    <html lang={FORMAT_LOCALES[await getLocale()]} data-theme={await currentTheme()}>
      <body>
        <ClientMessages namespaces={["common"]}>
          <PendingProvider>{props.children}</PendingProvider>
          <Toaster />
        </ClientMessages>
      </body>
    </html>
  );
}
