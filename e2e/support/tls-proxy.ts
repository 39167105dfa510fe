import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { request } from "node:http";
import { createServer } from "node:https";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { listen, LOOPBACK } from "@/lib/runtime/ports";

export interface TlsProxy {
  url: string;
  /** Add the servers' addresses here. Requests go to each in turn. */
  upstreams: string[];
  close(): void;
}

function selfSignedCertificate(): { key: Buffer; cert: Buffer } {
  const cwd = mkdtempSync(join(tmpdir(), "countersign-tls-"));
  const options = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout key -out cert";
  execFileSync("openssl", options.split(" "), { cwd, stdio: "ignore" });
  const pair = { key: readFileSync(join(cwd, "key")), cert: readFileSync(join(cwd, "cert")) };
  rmSync(cwd, { recursive: true });
  return pair;
}

/** Like nginx with no settings, it passes on neither the public host nor that it ended TLS. */
export async function startTlsProxy(): Promise<TlsProxy> {
  const upstreams: string[] = [];
  let turn = 0;
  const server = createServer(selfSignedCertificate(), (incoming, outgoing) => {
    const { hostname, port, host } = new URL(upstreams[turn++ % upstreams.length]);
    const { method, url: path } = incoming;
    const headers = { ...incoming.headers, host };
    const forwarded = request({ hostname, port, method, path, headers }, (answer) => {
      answer.pipe(outgoing.writeHead(answer.statusCode ?? 502, answer.headers));
    });
    incoming.pipe(forwarded.on("error", () => outgoing.destroy()));
  });
  return {
    url: `https://localhost:${await listen(server, LOOPBACK, 0)}`,
    upstreams,
    close: () => server.close().closeAllConnections(),
  };
}
