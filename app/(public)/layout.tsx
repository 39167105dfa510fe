import { getLocale } from "next-intl/server";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form";
import { Languages } from "@/components/ui/icons";
import { Logo } from "@/components/ui/logo";
import { LANGUAGE_NAMES, LOCALES } from "@/lib/i18n/locales";
import { findActor } from "@/lib/web/actor";
import { switchLanguage } from "./actions";

export default async function PublicLayout(props: { children: ReactNode }): Promise<ReactNode> {
  const current = await getLocale();
  // Someone who is signed in has a language of their own.
  const isVisitor = !(await findActor().catch(() => undefined));
  const others = LOCALES.filter((locale) => isVisitor && locale !== current);
  return (
    <div className="mx-auto flex min-h-dvh max-w-md flex-col gap-6 px-4 pt-[9dvh] pb-8">
      <header className="flex items-center justify-center gap-2.5 text-lg font-semibold tracking-tight">
        <Logo className="size-8" />
        Countersign
      </header>
      <main className="flex flex-col gap-4">{props.children}</main>
      <footer className="flex justify-center">
        {others.map((locale) => (
          <ActionButton key={locale} action={switchLanguage} values={{ locale }} variant="ghost">
            <Languages />
            <span lang={locale}>{LANGUAGE_NAMES[locale]}</span>
          </ActionButton>
        ))}
      </footer>
    </div>
  );
}
