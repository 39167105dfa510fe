// Health probes and metrics. They are answered ahead of Next and of the limit on requests, so that
// a busy server is not taken for dead.
import cluster from "node:cluster";
import { register } from "prom-client";
import { isSameToken } from "@/lib/auth/tokens";
import { secretFingerprint, storedFingerprint } from "@/lib/backup/fingerprint";
import { readEnv } from "@/lib/base/environment";
import { pingDatabase } from "@/lib/db/connection-check";
import { Refusal } from "@/lib/refusal";
import { metricsOfAllWorkers } from "@/lib/runtime/workers";
import { refuse, send, type Handler } from "./respond";

/** Callers who arrive together share one check, so probes take one connection at most. */
function probe(check: () => Promise<unknown>): Handler {
  let underWay: Promise<boolean> | undefined;
  return async (request, response) => {
    underWay ??= check()
      .then(() => true)
      .catch(() => false)
      .finally(() => (underWay = undefined));
    if (await underWay) send(response, "application/json", JSON.stringify({ status: "ok" }));
    else await refuse(request, response, new Refusal("busy"));
  };
}

/** A restore can put another installation's data under a running process. */
async function checkSecret(): Promise<void> {
  if ((await storedFingerprint()) !== secretFingerprint()) throw new Refusal("busy");
}

/** The route exists only once COUNTERSIGN_METRICS_TOKEN is set. */
const serveMetrics: Handler = async (request, response) => {
  const token = readEnv("COUNTERSIGN_METRICS_TOKEN");
  if (!token) return refuse(request, response, new Refusal("not_found"));
  if (!isSameToken(request.headers.authorization ?? "", `Bearer ${token}`)) {
    return refuse(request, response, new Refusal("unauthenticated"));
  }
  const metrics = cluster.isWorker ? await metricsOfAllWorkers() : await register.metrics();
  send(response, register.contentType, metrics);
};

export const monitoringRoutes = new Map<string, Handler>([
  ["/api/live", probe(async () => {})],
  ["/api/health", probe(pingDatabase)],
  ["/api/ready", probe(checkSecret)],
  ["/api/metrics", serveMetrics],
]);
