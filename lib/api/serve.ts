import { matchLocale } from "@/lib/i18n/locales";
import { Refusal } from "@/lib/refusal";
import { authenticate } from "./authenticate";
import { readJson } from "./body";
import type { Call, Operation } from "./operation";
import { problemResponse } from "./problem";

type RouteHandler = (
  request: Request,
  context: { params: Promise<Call["params"]> },
) => Promise<Response>;

/** Makes a route handler: authenticate, read the body, run, and answer any error as a problem. */
export function serve(operation: Operation): RouteHandler {
  return async (request, context) => {
    const askedLocale = matchLocale(request.headers.get("accept-language"));
    let locale = askedLocale ?? "en";
    try {
      const actor = await authenticate(request);
      locale = askedLocale ?? actor.locale;
      const result = await operation.run({
        actor,
        request,
        key: request.headers.get("idempotency-key"),
        params: (await context.params) ?? {},
        query: Object.fromEntries(new URL(request.url).searchParams),
        body: operation.body ? await readJson(request) : undefined,
      });
      if (result instanceof Response) return result;
      if (!operation.result) return new Response(null, { status: 204 });
      const headers = { "cache-control": "no-store" };
      return Response.json(result, { status: operation.status ?? 200, headers });
    } catch (error) {
      return problemResponse(error, locale);
    }
  };
}

/** For operations whose paths differ only in their last segment, which is the given parameter. */
export function serveOneOf(operations: Operation[], parameter: string): RouteHandler {
  const handlers = new Map(operations.map((one) => [one.path.split("/").at(-1), serve(one)]));
  return async (request, context) => {
    const handler = handlers.get((await context.params)[parameter]);
    return handler?.(request, context) ?? problemResponse(new Refusal("not_found"), "en");
  };
}
