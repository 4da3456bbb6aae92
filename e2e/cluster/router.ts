import { once } from "node:events";
import { connect, createServer } from "node:net";
import { pipeline } from "node:stream";

const checkEveryMs = 500;

/** Passes each connection on to the loopback port that `find` last gave, as HAProxy would. */
export async function startRouter(port, find) {
  let target = await find();
  const checks = setInterval(async () => (target = await find()), checkEveryMs);
  const server = createServer({ noDelay: true }, (client) => {
    if (!target) return void client.destroy();
    const node = connect({ host: "127.0.0.1", port: target, noDelay: true });
    pipeline(client, node, client, () => [client, node].forEach((socket) => socket.destroy()));
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    port,
    close() {
      clearInterval(checks);
      server.close();
    },
  };
}
