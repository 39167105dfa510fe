import type { Locale } from "@/lib/i18n/locales";
import { problemResponse } from "./problem";

const JSON_LINES = "application/x-ndjson";

export function wantsProgress(request: Request): boolean {
  return request.headers.get("accept")?.includes(JSON_LINES) ?? false;
}

/**
 * Answers with lines of `{progress}`, then one `{result}` or `{problem}`. Progress travels on the
 * request's own connection, so no server process has to remember anything.
 */
export function streamProgress(
  locale: Locale,
  work: (onProgress: (progress: object) => void) => Promise<object>,
): Response {
  let isListening = true;
  const body = new ReadableStream<Uint8Array>({
    async start(controller) {
      const send = (line: object): void => {
        if (isListening) controller.enqueue(Buffer.from(`${JSON.stringify(line)}\n`));
      };
      try {
        send({ result: await work((progress) => send({ progress })) });
      } catch (error) {
        send({ problem: await problemResponse(error, locale).json() });
      }
      if (isListening) controller.close();
    },
    cancel() {
      isListening = false;
    },
  });
  return new Response(body, {
    // Compression, or a proxy's buffer, would hold the lines back until the end.
    headers: {
      "content-type": JSON_LINES,
      "cache-control": "no-store, no-transform",
      "x-accel-buffering": "no",
    },
  });
}
