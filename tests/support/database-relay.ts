import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";

/** A way to the test's database that can be cut and mended, as if the database went away. */
export async function startDatabaseRelay() {
  const url = new URL(process.env.DATABASE_URL ?? "");
  const target = { host: url.hostname, port: Number(url.port) };
  const sockets = new Set<Socket>();
  const relay = createServer((client) => {
    const database = connect(target);
    for (const socket of [client, database]) sockets.add(socket.on("error", () => undefined));
    client.pipe(database).pipe(client);
  });
  const listen = (port: number) => once(relay.listen(port, "127.0.0.1"), "listening");

  await listen(0);
  const { port } = relay.address() as AddressInfo;
  url.host = `127.0.0.1:${port}`;
  return {
    url: url.href,
    mend: () => listen(port),
    cut() {
      relay.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
