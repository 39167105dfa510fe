// Node's own client, since `fetch` would take more of the shared cores than some routes do.
import { Agent, request, type IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";

const agent = new Agent({ keepAlive: true });

/** How React tells the browser, in the middle of a stream, that a component has thrown. */
const STREAMED_ERROR = /:E\{\\?"digest/;

export const BROWSER_HEADERS = {
  accept: "text/html",
  "accept-encoding": "gzip",
  "accept-language": "en-GB,en;q=0.9",
  "user-agent": "Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36",
};

export interface Call {
  url: string;
  headers?: Record<string, string>;
  /** Sent by POST: a string as it is, and anything else as JSON. */
  body?: object | string;
  /** Any other status ends the run. 201 for a POST and 200 for a GET, unless given. */
  expects?: number[];
  /** An error can follow a status of 200 in a streamed page, so its content is checked too. */
  shows?: RegExp;
}

export interface Answer {
  status: number;
  body: string;
  /** The size of the body as it was sent, which may be gzipped. */
  bytesSent: number;
  /** From sending the request until the last byte of the answer. */
  ms: number;
}

function ask({ url, headers, body }: Call): Promise<IncomingMessage> {
  const options = body
    ? { agent, method: "POST", headers: { "content-type": "application/json", ...headers } }
    : { agent, headers };
  return new Promise((resolve, reject) => {
    request(url, options, resolve)
      .on("error", reject)
      .end(typeof body === "object" ? JSON.stringify(body) : body);
  });
}

export async function send(call: Call): Promise<Answer> {
  const { url, expects = [call.body ? 201 : 200], shows } = call;
  const began = performance.now();
  const response = await ask(call);
  const sent = await buffer(response);
  const ms = performance.now() - began;

  const status = response.statusCode ?? 0;
  const body = String(response.headers["content-encoding"] === "gzip" ? gunzipSync(sent) : sent);
  if (!expects.includes(status))
    throw new Error(`${url} answered ${status}: ${body.slice(0, 300)}`);
  if (shows && !shows.test(body)) throw new Error(`${url} does not show ${shows}.`);
  if (shows && STREAMED_ERROR.test(body)) throw new Error(`A part of ${url} failed.`);
  return { status, body, bytesSent: sent.length, ms };
}

export interface Load {
  perSecond: number;
  /** How long each request took, in milliseconds. */
  times: number[];
}

/** Each client sends its next call as soon as its last is answered, until none is left. */
export async function runClients(clients: number, calls: Iterable<Call>): Promise<Load> {
  const remaining = calls[Symbol.iterator]();
  const times: number[] = [];
  async function runClient(): Promise<void> {
    for (let next = remaining.next(); !next.done; next = remaining.next()) {
      times.push((await send(next.value)).ms);
    }
  }
  const began = performance.now();
  await Promise.all(Array.from({ length: clients }, runClient));
  return { perSecond: (times.length * 1000) / (performance.now() - began), times };
}
