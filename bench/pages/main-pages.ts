// The four pages that people open most, and who in the demo company opens each.
import { BROWSER_HEADERS, type Call } from "@/bench/support/http";
import { CAST } from "@/lib/demo/people";
import type { Demo } from "./demos";

export interface MainPage {
  label: string;
  path: string;
  /** A first name. */
  visitor: string;
  /** Markup of its content, which neither a skeleton nor an error page has. */
  shows: RegExp;
}

const ADMIN = "Ian";

/** By their names in the JSON line. */
export const MAIN_PAGES: Record<string, MainPage> = {
  home: { label: "home", path: "/", visitor: ADMIN, shows: /href="\/leave\?type=annual"/ },
  leaveForm: {
    label: "the leave form",
    path: "/applications/new/leave",
    visitor: CAST.employee,
    shows: /name="details\.leaveType"/,
  },
  toDo: {
    label: "To do",
    path: "/approvals",
    visitor: CAST.manager,
    shows: /href="\/approvals\?[^"]*id=\d/,
  },
  calendar: {
    label: "the team calendar",
    path: "/calendar",
    visitor: CAST.manager,
    shows: />Kenji Watanabe</,
  },
};

/** Little but the menu and a short form, so it shows what any page of the portal costs. */
export const LIGHT_PAGE: MainPage = {
  label: "an empty list of API tokens",
  path: "/account/tokens",
  visitor: CAST.employee,
  shows: /name="readOnly"/,
};

/** The request that the visitor's browser makes for the page. */
export async function callFor(demo: Demo, { path, visitor, shows }: MainPage): Promise<Call> {
  const { name, value } = await demo.signIn(visitor);
  return {
    url: demo.url + path,
    headers: { ...BROWSER_HEADERS, cookie: `${name}=${value}` },
    shows,
  };
}
