import { useEffect, useEffectEvent, useOptimistic, useRef } from "react";
import { useNavigation } from "@/components/ui/pending";
import { withQuery } from "@/lib/web/address";
import type { Listing } from "./use-fresh-list";

/** Tailwind's `xl`, from which the detail is beside the list. */
const SIDE_BY_SIDE = "(width >= 80rem)";

/** Whether the open application waits for the reader, was last acted on by them, or neither. */
export type Turn = "mine" | "taken" | "other";

export interface Selection {
  selectedId?: string;
  /** The detail on show is still that of the previous selection. */
  isLoading: boolean;
  pathOf(id?: string): string;
  select(id: string): void;
  move(step: 1 | -1): void;
}

/** The selection lives in the address, and changes only when the reader chooses or decides. */
export function useSelection(
  query: Listing["query"],
  ids: string[],
  openId: string | undefined,
  turn: Turn,
): Selection {
  const { navigate, isPending: isLoading } = useNavigation();
  const [selectedId, showSelected] = useOptimistic(openId);
  const position = selectedId ? ids.indexOf(selectedId) : -1;
  const lastPosition = useRef(0);
  const pathOf = (id?: string): string => withQuery("/approvals", { ...query, id });

  function select(id: string): void {
    const isBeside = matchMedia(SIDE_BY_SIDE).matches;
    navigate((router) => {
      showSelected(id);
      // On a phone the detail is a page of its own, which Back should leave.
      if (isBeside) router.replace(pathOf(id), { scroll: false });
      else router.push(pathOf(id));
    });
    if (isBeside && openId) window.scrollTo({ top: 0 });
  }

  function move(step: 1 | -1): void {
    // Once a decided application has left the list, the next one has taken its place.
    const vacated = Math.min(lastPosition.current + Math.min(step, 0), ids.length - 1);
    const id = ids[position === -1 ? Math.max(vacated, 0) : position + step];
    if (id) select(id);
  }

  useEffect(() => {
    if (position !== -1) lastPosition.current = position;
  }, [position]);

  const before = useRef({ openId, turn });
  const openNext = useEffectEvent(() => move(1));
  useEffect(() => {
    const wasWaiting = before.current.openId === openId && before.current.turn === "mine";
    before.current = { openId, turn };
    if (wasWaiting && turn === "taken") openNext();
  }, [openId, turn]);

  const openFirst = useEffectEvent(() => {
    if (ids[0] && matchMedia(SIDE_BY_SIDE).matches) select(ids[0]);
  });
  useEffect(() => {
    if (!openId) openFirst();
  }, [openId]);

  return { selectedId, isLoading, pathOf, select, move };
}
