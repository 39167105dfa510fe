import { once } from "node:events";
import { createServer, get } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { createGate } from "@/lib/runtime/http/gate";

const MOST_IN_FLIGHT = 20;

test("a flood beyond the limit is shed, and a colleague is still served", async () => {
  // No turn ends by itself, so the flood's backlog stays as it is.
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const gate = createGate(MOST_IN_FLIGHT);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  gate.open(async (request, response) => {
    if (request.headers.authorization === "flooder") await released;
    response.end();
  });
  const server = createServer(gate.listener).listen(0, "127.0.0.1");
  onTestFinished(() => {
    vi.useRealTimers();
    server.close();
  });
  await once(server, "listening");
  const statusFor = (authorization: string) =>
    new Promise((resolve) => {
      const options = {
        port: server.address().port,
        host: "127.0.0.1",
        headers: { authorization },
      };
      get({ ...options, agent: false }, (response) => resolve(response.resume().statusCode));
    });

  const flood = Array.from({ length: MOST_IN_FLIGHT + 1 }, () => statusFor("flooder"));
  expect(await Promise.race(flood)).toBe(503);
  expect(await statusFor("colleague")).toBe(200);
  release();
  const served = (await Promise.all(flood)).filter((status) => status === 200);
  expect(served).toHaveLength(MOST_IN_FLIGHT);
});
