// What people ask of the portal. Each visit is made by the next person in turn.
import { nameOf } from "@/bench/history/names";
import { send } from "@/bench/support/http";
import { weekdaysFrom } from "@/lib/demo/story";
import { dateIn } from "@/lib/time/zones";
import type { Site, Visitor } from "./site";

/** Returns the milliseconds that it took, or throws. */
export type Visit = (site: Site, turn: number) => Promise<number>;

/** A prime, so that everyone has a turn before anyone has a second. */
const STRIDE = 37;
const HR_FILTERS = ["", "&type=leave", "&status=open", "&status=approved", "&type=overtime"];
export const LISTED_APPLICATION = /href="\/(applications\/|approvals\?[^"]*id=)\d/;
const weekday = weekdaysFrom(dateIn("UTC", new Date()));

function visitorOf({ visitors }: Site, who: keyof Site["visitors"], turn: number): Visitor {
  return visitors[who][(turn * STRIDE) % visitors[who].length] as Visitor;
}

/** An error can follow a status of 200 in a streamed page, so its content is checked too. */
export function page(
  who: keyof Site["visitors"],
  pathOf: (turn: number) => string,
  shows: RegExp,
): Visit {
  return async (site, turn) => {
    const url = site.server.url + pathOf(turn);
    const { body, ms } = await send({
      url,
      headers: { cookie: visitorOf(site, who, turn).cookie },
    });
    if (!shows.test(body)) throw new Error(`${url} does not show ${shows}.`);
    return ms;
  };
}

export function surnameOf(turn: number): string {
  return nameOf(turn * STRIDE).name.replace(/.* /, "");
}

export const PAGES: Record<string, Visit> = {
  home: page("anyone", () => "/", /href="\/leave\?type=annual"/),
  "To do": page("manager", () => "/approvals", LISTED_APPLICATION),
  Done: page("manager", () => "/approvals?view=done", LISTED_APPLICATION),
  mine: page("anyone", () => "/applications", LISTED_APPLICATION),
  "HR's list": page(
    "hr",
    (turn) => `/approvals?view=all${HR_FILTERS[turn % HR_FILTERS.length]}`,
    LISTED_APPLICATION,
  ),
  search: page("hr", (turn) => `/approvals?view=all&q=${surnameOf(turn)}`, LISTED_APPLICATION),
  balance: page("anyone", () => "/leave", /<table/),
  "team calendar": page("anyone", () => "/calendar", /truncate font-medium/),
};

export function apiRead(who: keyof Site["visitors"], pathOf: (id: bigint) => string): Visit {
  return async (site, turn) => {
    const { id, token } = visitorOf(site, who, turn);
    const url = `${site.server.url}/api/v1${pathOf(id)}`;
    return (await send({ url, headers: { authorization: `Bearer ${token}` } })).ms;
  };
}

/** A day of leave, on a date that this person has not asked for in an earlier turn. */
export const submit: Visit = async (site, turn) => {
  const date = weekday(3 + Math.floor(turn / site.visitors.anyone.length));
  const { token } = visitorOf(site, "anyone", turn);
  const { ms } = await send({
    url: `${site.server.url}/api/v1/applications`,
    headers: { authorization: `Bearer ${token}`, "idempotency-key": `turn-${turn}` },
    body: { type: "leave", details: { leaveType: "unpaid", from: date, to: date } },
  });
  return ms;
};
