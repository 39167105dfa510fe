import type { NamespaceKeys, NestedKeyOf } from "next-intl";
import { getLocale, getMessages, getTimeZone } from "next-intl/server";
import type { ReactNode } from "react";
import type { Messages } from "@/lib/i18n/message";
import { MessagesProvider, type Catalogue } from "./messages-provider";

type Namespace = NamespaceKeys<Messages, NestedKeyOf<Messages>>;

function pick(catalogue: Catalogue, [name = "", ...rest]: string[]): Catalogue {
  const branch = catalogue[name] as Catalogue;
  return { [name]: rest.length > 0 ? pick(branch, rest) : branch };
}

/**
 * Sends the browser the messages that the client components inside it use, such as `"leave"` or
 * `"leave.settings"`. They add to those sent further up; `common` is always there.
 */
export async function ClientMessages(props: {
  namespaces: Namespace[];
  children: ReactNode;
}): Promise<ReactNode> {
  const messages = await getMessages();
  const parts = props.namespaces.map((namespace) => pick(messages, namespace.split(".")));
  return (
    <MessagesProvider
      locale={await getLocale()}
      timeZone={await getTimeZone()}
      json={JSON.stringify(parts)}
    >
      {props.children}
    </MessagesProvider>
  );
}
