import { existsSync } from "node:fs";
import { createServer, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { readEnv, setEnv } from "@/lib/base/environment";
import { OperatorError } from "@/lib/base/operator-error";
import { inPackage } from "@/lib/base/package-root";
import { sendConsoleToLog } from "@/lib/runtime/console";
import { startCollectingMetrics } from "@/lib/runtime/metrics";
import { listen } from "@/lib/runtime/ports";
import { startBackgroundWork } from "@/lib/worker/worker";
import { localUrl } from "../ports";
import { setPageHeaders } from "./page-headers";
import { createRequestLimiter } from "./request-limiter";

const DRAIN_MS = 25_000;
// Longer than a proxy keeps an idle connection, so that it never reuses one as we close it.
const KEEP_ALIVE_MS = 125_000;

/** Next flushes the headers just before the body. Corking the socket sends both in one packet. */
class CorkedResponse extends ServerResponse {
  override flushHeaders(): void {
    const { socket } = this;
    socket?.cork();
    super.flushHeaders();
    process.nextTick(() => socket?.uncork());
  }
}

export interface ServeOptions {
  host: string;
  port: number;
  /** Hot reload, in place of the production build. */
  dev?: boolean;
}

export interface Serving {
  port: number;
  /** Finishes the requests in flight first. */
  stop(): Promise<void>;
}

export function requireBuild(): void {
  if (existsSync(inPackage(".next/BUILD_ID"))) return;
  throw new OperatorError("The portal has not been built: run `npm run build`.");
}

/** Serves the portal, and does its background work, in this process. */
export async function serve({ host, port: askedPort, dev }: ServeOptions): Promise<Serving> {
  const limiter = createRequestLimiter(readEnv("COUNTERSIGN_MAX_REQUESTS"));
  const options = { keepAliveTimeout: KEEP_ALIVE_MS, ServerResponse: CorkedResponse };
  const httpServer = createServer(options, limiter.listener);
  const port = await listen(httpServer, host, askedPort);

  // Next and React read these as they load.
  setEnv({
    COUNTERSIGN_URL: readEnv("COUNTERSIGN_URL") ?? localUrl(host, port),
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    // Where Next fetches the page that an action redirects to. Behind TLS it would guess https.
    __NEXT_PRIVATE_ORIGIN: localUrl(host, port),
  });
  if (!dev) sendConsoleToLog();
  const { default: next } = await import("next");
  const app = next({ dir: inPackage(), dev, hostname: host, port, httpServer });
  await app.prepare();

  startCollectingMetrics();
  const handle = app.getRequestHandler();
  limiter.open((request, response) => {
    setPageHeaders(request, response, dev === true);
    return handle(request, response);
  });
  const backgroundWork = startBackgroundWork();

  return {
    port,
    async stop() {
      httpServer.close();
      const drained = Promise.race([limiter.close(), sleep(DRAIN_MS)]);
      await Promise.all([drained, backgroundWork.stop()]);
      httpServer.closeAllConnections();
      await app.close();
    },
  };
}
