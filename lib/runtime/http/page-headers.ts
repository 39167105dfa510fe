// What every page needs before Next renders it. A `proxy.ts` could do the same, but would turn each
// request into a web request and back. Nothing here decides a permission: pages and actions do that.
import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { PATH_HEADER } from "@/lib/auth/origin";
import { configuredOrigin } from "@/lib/core/portal-url";
import { pathOf } from "./respond";

const NOT_A_PAGE = /^\/(api\/|_next\/static\/|icon\.svg$|favicon\.ico$)/;

function contentSecurityPolicy(nonce: string, isDevelopment: boolean): string {
  return [
    "default-src 'self'",
    // Hot reloading evaluates code and injects styles.
    `script-src 'nonce-${nonce}' 'strict-dynamic'${isDevelopment ? " 'unsafe-eval'" : ""}`,
    `style-src 'self' ${isDevelopment ? "'unsafe-inline'" : `'nonce-${nonce}'`}`,
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/** As the address bar shows it: without the parameter that Next's router adds to its requests. */
function addressOf(request: IncomingMessage): string {
  const path = pathOf(request);
  const query = new URLSearchParams(request.url?.slice(path.length));
  query.delete("_rsc");
  return query.size > 0 ? `${path}?${query}` : path;
}

export function setPageHeaders(
  request: IncomingMessage,
  response: ServerResponse,
  isDevelopment: boolean,
): void {
  if (NOT_A_PAGE.test(pathOf(request))) return;
  const { headers } = request;
  const policy = contentSecurityPolicy(btoa(randomUUID()), isDevelopment);
  response.setHeader("content-security-policy", policy);
  // Next reads the nonce for its own scripts from here.
  headers["content-security-policy"] = policy;
  headers[PATH_HEADER] = addressOf(request);

  // Next refuses an action whose origin is not the host, which a reverse proxy may have rewritten.
  const origin = configuredOrigin();
  if (origin && headers.origin === origin) headers["x-forwarded-host"] = new URL(origin).host;
  if (origin?.startsWith("https:")) {
    response.setHeader("strict-transport-security", "max-age=31536000");
  }
}
