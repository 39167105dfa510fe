"use client";

import { createContext, use, useState, type ReactNode } from "react";
import { ApiError, fetchJson } from "@/components/api";
import { Form, type ActionResult } from "@/components/form";
import { withQuery } from "@/lib/web/address";

interface SignInFormProps {
  method: "password" | "demo" | "oidc";
  /** Where to go afterwards: a path that the server has checked. */
  next: string;
  /** The origin that a provider sends people back to. */
  home?: string;
  children: ReactNode;
}

const LONGEST_LOAD_MS = 10_000;

/**
 * Loads another document, and waits so that the form stays pending meanwhile. The wait ends when
 * Back returns to this page, or after a while, since a page is not told that a load was stopped.
 */
function leaveFor(address: string): Promise<unknown> {
  // eslint-disable-next-line no-restricted-properties -- the router cannot reach a provider
  location.assign(address);
  return new Promise((resolve) => {
    addEventListener("pageshow", ({ persisted }) => persisted && resolve(undefined));
    setTimeout(resolve, LONGEST_LOAD_MS);
  });
}

const NeedsCode = createContext(false);

/** Shows its children once the server has accepted the password and asked for a code as well. */
export function WhenCodeIsNeeded({ children }: { children: ReactNode }): ReactNode {
  return use(NeedsCode) && children;
}

/** Speaks to next-auth's endpoints itself, which spares every visitor its client library. */
export function SignInForm({ method, next, home, children }: SignInFormProps): ReactNode {
  const [needsCode, setNeedsCode] = useState(false);

  async function destination(form: FormData): Promise<string> {
    // The exchange keeps its state in cookies, so it must start on the origin where it will end.
    if (home && home !== location.origin) return home + withQuery("/sign-in", { next });

    const { csrfToken } = await fetchJson<{ csrfToken: string }>("/api/auth/csrf");
    const body = new URLSearchParams({ csrfToken, callbackUrl: next, json: "true" });
    for (const [name, value] of form) body.set(name, String(value));
    const endpoint = method === "oidc" ? "signin/oidc" : `callback/${method}`;
    const { url } = await fetchJson<{ url: string }>(`/api/auth/${endpoint}`, { body });
    return method === "oidc" ? url : next;
  }

  async function signIn(form: FormData): Promise<ActionResult> {
    try {
      await leaveFor(await destination(form));
    } catch (error) {
      // The first time that a code is asked for, it is the next step and not a mistake.
      const asksForCode = error instanceof ApiError && error.failure.errors?.code;
      if (!asksForCode || needsCode) throw error;
      setNeedsCode(true);
    }
    return { ok: true };
  }

  return (
    <Form action={signIn}>
      <NeedsCode value={needsCode}>{children}</NeedsCode>
    </Form>
  );
}
