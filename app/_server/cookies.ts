import { cookies, headers } from "next/headers";
import { cookieOptions, sessionCookie, YEAR_SECONDS } from "@/lib/auth/session-cookie";
import { SESSION_SECONDS } from "@/lib/auth/sessions";

export async function remember(name: string, value: string, maxAge = YEAR_SECONDS): Promise<void> {
  (await cookies()).set(name, value, { ...cookieOptions(await headers()), maxAge });
}

/** Signs this browser in, for someone who has just set a password. */
export async function enterSession(session: string): Promise<void> {
  const { name, value } = await sessionCookie(session);
  await remember(name, value, SESSION_SECONDS);
}
