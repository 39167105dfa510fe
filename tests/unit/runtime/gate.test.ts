import { once } from "node:events";
import { createServer, get } from "node:http";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createGate } from "@/lib/runtime/http/gate";
import { FREE_REQUESTS } from "@/lib/runtime/http/pacer";

const MOST_IN_FLIGHT = 20;

let gate, server, release, arrived, handled;

function send(authorization: string) {
  const options = { host: "127.0.0.1", port: server.address().port, headers: { authorization } };
  const request = get({ ...options, agent: false }).on("error", () => {});
  const status = new Promise((resolve) => {
    request.on("response", (response) => resolve(response.resume().statusCode));
  });
  return { request, status };
}

const sendMany = (count: number, caller: string) =>
  Array.from({ length: count }, () => send(caller).status);

async function untilArrived(count: number) {
  while (arrived.length < count) await once(server, "request");
}

beforeEach(async () => {
  // No turn ends by itself, so a backlog stays as it is until the portal is released.
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  [gate, arrived, handled] = [createGate(MOST_IN_FLIGHT), [], 0];
  const released = new Promise((resolve) => (release = resolve));
  gate.open(async (_request, response) => {
    handled++;
    await released;
    response.end();
  });
  server = createServer(gate.listener).on("request", (request) => arrived.push(request));
  await once(server.listen(0, "127.0.0.1"), "listening");
});

afterEach(() => {
  vi.useRealTimers();
  server.close();
});

test("a flood beyond the limit is shed, and a colleague is still served", async () => {
  const flood = sendMany(MOST_IN_FLIGHT + 1, "flooder");
  expect(await Promise.race(flood)).toBe(503);
  const colleagues = sendMany(FREE_REQUESTS + 2, "colleague");
  await untilArrived(flood.length + colleagues.length);
  release();

  expect(new Set(await Promise.all(colleagues))).toEqual(new Set([200]));
  const served = (await Promise.all(flood)).filter((status) => status === 200);
  expect(served).toHaveLength(MOST_IN_FLIGHT);
});

test("a request that is abandoned while it waits is dropped, and gives up its place", async () => {
  const running = sendMany(FREE_REQUESTS, "caller");
  await untilArrived(FREE_REQUESTS);
  const { request } = send("caller");
  await untilArrived(FREE_REQUESTS + 1);
  const hungUp = once(arrived.at(-1).socket, "close");
  request.destroy();
  await hungUp;
  release();

  await Promise.all(running);
  await gate.close();
  expect(handled).toBe(FREE_REQUESTS);
});
