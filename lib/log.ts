import { AsyncLocalStorage } from "node:async_hooks";
import pino, { type Logger } from "pino";
import { processWide } from "./process-wide";

/** What every line says while a request is being handled. */
export const logContext = processWide(
  "logContext",
  () => new AsyncLocalStorage<{ requestId: string }>(),
);

/** JSON lines on stderr. Log ids, never names, addresses or what people typed. */
export const log: Logger = processWide("log", () =>
  pino(
    {
      level: process.env.COUNTERSIGN_LOG_LEVEL || "info",
      mixin: () => ({ ...logContext.getStore() }),
    },
    process.stderr,
  ),
);

/** What is safe to log of an error: a database error's message can quote personal data. */
export function describeError(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) return { type: typeof error };
  const quotesData = error.name.startsWith("Prisma") || error.name === "DriverAdapterError";
  return {
    type: error.name,
    code: "code" in error ? error.code : undefined,
    message: quotesData ? undefined : error.message,
    stack: error.stack?.split("\n").filter((line) => line.startsWith("    at ")),
  };
}
