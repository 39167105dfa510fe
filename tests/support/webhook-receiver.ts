import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

export interface ReceivedCall {
  id: string;
  headers: Record<string, string>;
  body: string;
  event: { type: string; timestamp: string; data: Record<string, unknown> };
}

/** A real HTTP server on loopback. It keeps its port and its calls when stopped and started. */
export class WebhookReceiver {
  readonly received: ReceivedCall[] = [];
  /** With "never", it takes each call and leaves the caller waiting. */
  answer: { status: number; headers?: Record<string, string> } | "never" = { status: 204 };
  private port = 0;

  private readonly server = createServer(async (request, response) => {
    const headers = request.headers as Record<string, string>;
    // A caller that is killed in mid-request has delivered nothing.
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    this.received.push({ id: headers["webhook-id"] ?? "", headers, body, event: JSON.parse(body) });
    if (this.answer !== "never") response.writeHead(this.answer.status, this.answer.headers).end();
  });

  constructor(private readonly host = "127.0.0.1") {}

  get url(): string {
    return `http://${this.host}:${this.port}/hooks`;
  }

  async start(): Promise<this> {
    await once(this.server.listen(this.port, this.host), "listening");
    this.port = (this.server.address() as AddressInfo).port;
    return this;
  }

  async stop(): Promise<void> {
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.server.closeAllConnections();
    await closed;
  }
}
