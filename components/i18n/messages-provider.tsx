"use client";

import { IntlProvider } from "next-intl";
import { createContext, use, useMemo, type ReactNode } from "react";
import type { Locale } from "@/lib/i18n/locales";

export interface Catalogue {
  [name: string]: Catalogue | string;
}

const InheritedMessages = createContext<Catalogue>({});

function merge(base: Catalogue, added: Catalogue): Catalogue {
  const merged = { ...base };
  for (const [name, value] of Object.entries(added)) {
    const existing = base[name];
    const bothBranch = typeof existing === "object" && typeof value === "object";
    merged[name] = bothBranch ? merge(existing, value) : value;
  }
  return merged;
}

interface MessagesProviderProps {
  locale: Locale;
  timeZone: string;
  /** A list of catalogues. As one string, React need not walk through every message to send it. */
  json: string;
  children: ReactNode;
}

/** next-intl's own provider replaces the messages from above; this one adds to them. */
export function MessagesProvider({ json, children, ...reader }: MessagesProviderProps): ReactNode {
  const inherited = use(InheritedMessages);
  const messages = useMemo(
    () => (JSON.parse(json) as Catalogue[]).reduce(merge, inherited),
    [json, inherited],
  );
  return (
    <InheritedMessages value={messages}>
      <IntlProvider {...reader} messages={messages}>
        {children}
      </IntlProvider>
    </InheritedMessages>
  );
}
