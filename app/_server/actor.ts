import { cookies, headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { withQuery } from "@/components/ui/address";
import type { Actor } from "@/lib/auth/actor";
import { PATH_HEADER } from "@/lib/auth/origin";
import { authenticateSession } from "@/lib/auth/session-cookie";
import { isRefusal } from "@/lib/refusal";
import { orErrorPage } from "./error-page";

/** Whoever is signed in, if anyone. One statement per request, however often it is called. */
export const findActor = cache(async (): Promise<Actor | undefined> => {
  try {
    // Unlike `headers()`, this holds a cookie that an action has just set.
    const cookie = (await cookies()).toString();
    return await authenticateSession(new Headers({ cookie }));
  } catch (error) {
    if (isRefusal(error) && error.code === "unauthenticated") return undefined;
    throw error;
  }
});

/** Call it in every page: a layout is not rendered again as people move between its pages. */
export async function currentActor(): Promise<Actor> {
  const actor = await orErrorPage(findActor());
  if (actor) return actor;
  const path = (await headers()).get(PATH_HEADER) ?? "/";
  redirect(withQuery("/sign-in", { next: path === "/" ? undefined : path }));
}
