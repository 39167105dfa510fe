import { once } from "node:events";
import { connect } from "node:net";
import { createInterface } from "node:readline";
import { expect, test } from "vitest";
import { MailServer } from "../support/mail-server";

// The fault tests kill senders at any moment. An unhandled rejection here would fail the run.
test("the tests' mail server outlives a sender that dies in mid-message", async () => {
  const server = await new MailServer().start();
  const socket = connect(Number(new URL(server.url).port), "127.0.0.1");
  const replies = createInterface(socket)[Symbol.asyncIterator]();
  const lines = ["HELO a", "MAIL FROM:<a@example.com>", "RCPT TO:<b@example.com>", "DATA"];
  for (const line of lines) {
    await replies.next();
    socket.write(`${line}\r\n`);
  }
  expect((await replies.next()).value).toMatch(/^354/);
  await once(socket.end("Subject: half a mess"), "close");
  await server.stop();
  expect(server.received).toEqual([]);
});
