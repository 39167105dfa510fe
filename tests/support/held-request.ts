import { once } from "node:events";
import { request, type IncomingMessage } from "node:http";

/** Starts a POST and holds its body back: it is in flight for as long as the test likes. */
export async function holdRequest(
  server: { url: string },
  caller: { token: string },
  path: string,
): Promise<(body: object) => Promise<number | undefined>> {
  const held = request(`${server.url}/api/v1${path}`, {
    method: "POST",
    agent: false,
    headers: { authorization: `Bearer ${caller.token}`, expect: "100-continue" },
  });
  const answered = once(held, "response") as Promise<[IncomingMessage]>;
  await Promise.race([once(held, "continue"), answered]);
  return async (body) => {
    held.end(JSON.stringify(body));
    const [response] = await answered;
    await once(response.resume(), "end");
    return response.statusCode;
  };
}
