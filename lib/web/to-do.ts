import { cache } from "react";
import { asViewer, type Viewer } from "@/lib/approvals/access";
import { countToDo } from "@/lib/approvals/list";
import { takesPartInApprovals } from "@/lib/approvals/stand-ins";
import { currentActor } from "./actor";
import { orErrorPage } from "./error-page";

/** Whoever is signed in, with those for whom they stand in. It is read once for each page. */
export const currentViewer = cache(async (): Promise<Viewer> =>
  orErrorPage(asViewer(await currentActor())),
);

/**
 * How many applications wait for whoever is signed in, or null if they approve nothing. It is
 * cached, so that the menu and the page read it once between them.
 */
export const currentToDoCount = cache(async (): Promise<number | null> => {
  const actor = await currentActor();
  if (!(await orErrorPage(takesPartInApprovals(actor)))) return null;
  return orErrorPage(countToDo(await currentViewer()));
});
