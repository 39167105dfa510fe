import { configuredOrigin } from "@/lib/core/portal-url";

const MAX_PATH_LENGTH = 2_000;
const ANY_ORIGIN = "http://portal.invalid";

/** Set by the server, since a page cannot otherwise learn its own address. */
export const PATH_HEADER = "x-countersign-path";

/** Each proxy on the way appends its own value; the first is the browser's. */
function firstValue(headers: Headers, name: string): string | undefined {
  return headers.get(name)?.split(",")[0]?.trim();
}

/** The origin that the browser is on. Never for links in mail: a request can claim any host. */
export function requestOrigin(headers: Headers): string {
  const host = firstValue(headers, "x-forwarded-host") ?? headers.get("host");
  const configured = configuredOrigin();
  // A proxy may pass on neither the public host nor that it ended TLS.
  if (configured && (headers.get("origin") === configured || new URL(configured).host === host)) {
    return configured;
  }
  return `${firstValue(headers, "x-forwarded-proto") === "https" ? "https" : "http"}://${host}`;
}

/** Whether one of our own pages sent this request. Browsers name the origin on every write. */
export function isSameOrigin(headers: Headers): boolean {
  return headers.get("origin") === requestOrigin(headers);
}

/** The given path if it stays on this portal, and the home page if not. */
export function safePath(path: unknown): string {
  if (typeof path !== "string" || !path.startsWith("/") || path.length > MAX_PATH_LENGTH)
    return "/";
  if (!URL.canParse(path, ANY_ORIGIN)) return "/";
  const { origin, pathname, search } = new URL(path, ANY_ORIGIN);
  // "/.//host" is on this origin, but comes out as "//host", which is not.
  return origin === ANY_ORIGIN && !pathname.startsWith("//") ? pathname + search : "/";
}
