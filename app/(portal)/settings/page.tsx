import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { SETTINGS, visibleTo } from "@/components/layout/navigation";
import { Grid } from "@/components/ui/layout";
import { Link } from "@/components/ui/link";
import { Page } from "@/components/ui/page";
import { requireHr } from "@/lib/core/actor";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";

export const generateMetadata = pageTitle("nav.pages.settings");

export default async function SettingsPage(): Promise<ReactNode> {
  const actor = await currentActor();
  await orErrorPage(() => requireHr(actor));
  const t = await getTranslations();
  return (
    <Page title={t("nav.pages.settings")}>
      <Grid>
        {visibleTo(actor, SETTINGS).map(({ href, label, icon: Icon }) => (
          <Link
            key={href}
            href={href}
            className="flex items-start gap-3 rounded-xl border bg-surface p-4 shadow-card hover:border-line-strong"
          >
            <span className="rounded-lg bg-accent-soft p-2.5 text-accent">
              <Icon />
            </span>
            <span>
              <span className="block font-medium">{t(`settingsMenu.${label}.title`)}</span>
              <span className="block text-muted">{t(`settingsMenu.${label}.description`)}</span>
            </span>
          </Link>
        ))}
      </Grid>
    </Page>
  );
}
