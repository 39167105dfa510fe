// `node:http`, because `fetch` would take as much of the processor as the servers need.
import { Agent, request } from "node:http";

export interface Request {
  token: string;
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  path: string;
  body?: object;
  /** The idempotency key. */
  key?: string;
}

export interface Reply {
  /** 0 if the connection failed before the whole answer had come. */
  status: number;
  text: string;
}

const agent = new Agent({ keepAlive: true });

export function send(url: string, { token, method, path, body, key }: Request): Promise<Reply> {
  const headers = { authorization: `Bearer ${token}`, ...(key && { "idempotency-key": key }) };
  return new Promise((resolve) => {
    const fail = (error: Error): void => resolve({ status: 0, text: error.message });
    request(`${url}/api/v1${path}`, { agent, method, headers }, (response) => {
      let text = "";
      response.setEncoding("utf8").on("data", (part: string) => (text += part));
      response.on("error", fail);
      response.on("end", () => resolve({ status: response.statusCode ?? 0, text }));
    })
      .on("error", fail)
      .end(JSON.stringify(body));
  });
}

export function isAcknowledged({ status }: Pick<Reply, "status">): boolean {
  return status >= 200 && status < 300;
}

/** Anything else, `busy` included, leaves the outcome unknown. */
export function isFinal(reply: Reply): boolean {
  return (
    isAcknowledged(reply) || (reply.status >= 400 && reply.status < 500 && reply.status !== 429)
  );
}
