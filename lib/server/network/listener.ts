import { createServer, type RequestListener, type Server } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { createServer as createSocketServer, type AddressInfo, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { errorCode, errorText, Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Credentials } from "./issue";

export interface Listener {
  port: number;
  plainServer: Server;
  /** From the first call on, the port speaks TLS too. */
  useCertificate(credentials: Credentials): void;
  close(): Promise<void>;
}

const drainMs = 1_000;
const firstByteMs = 30_000;
const tlsHandshake = 22;

/** One port for both protocols, so a tablet that does not trust the server yet can get the guide. */
export async function openPort(
  host: string,
  port: number,
  handle: RequestListener,
): Promise<Listener> {
  const options = { maxHeaderSize: limits.headerBytes };
  const plainServer = createServer(options, handle);
  const secureServer = createSecureServer(options, handle);
  let isSecured = false;
  const sockets = new Set<Socket>();

  const server = createSocketServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket)).on("error", () => socket.destroy());
    const giveUp = setTimeout(() => socket.destroy(), firstByteMs).unref();
    socket.once("readable", () => {
      clearTimeout(giveUp);
      const start = socket.read() as Buffer | null;
      if (!start) return void socket.destroy();
      socket.unshift(start);
      const isTls = isSecured && start[0] === tlsHandshake;
      (isTls ? secureServer : plainServer).emit("connection", socket);
    });
  });
  await new Promise<void>((resolve, reject) => {
    server.once("error", (error) => {
      const code = errorCode(error) === "EADDRINUSE" ? "port-taken" : "cannot-listen";
      reject(new Problem(`server.${code}`, { host, port: String(port), reason: errorText(error) }));
    });
    server.listen(port, host, resolve);
  });
  // This starts their watch on slow requests, as listening themselves would.
  for (const each of [plainServer, secureServer]) each.emit("listening");

  return {
    port: (server.address() as AddressInfo).port,
    plainServer,
    useCertificate(credentials) {
      secureServer.setSecureContext(credentials);
      isSecured = true;
    },
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const each of [plainServer, secureServer]) each.close();
      // Event streams never end by themselves. A request that is cut off is safe to send again.
      await Promise.race([closed, sleep(drainMs)]);
      for (const socket of sockets) socket.destroy();
    },
  };
}
