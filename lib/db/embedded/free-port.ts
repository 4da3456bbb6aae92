import { randomInt } from "node:crypto";
import { createServer } from "node:net";

const tries = 100;

/**
 * A loopback port that nothing listens on. Choose a range below 32768: above it, the system may give
 * the port to any outgoing connection before the caller has taken it.
 */
export async function freePort(from: number, below: number): Promise<number> {
  for (let tried = 0; tried < tries; tried++) {
    const port = randomInt(from, below);
    if (await isFree(port)) return port;
  }
  throw new Error(`no loopback port from ${from} to ${below - 1} is free`);
}

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = createServer().on("error", () => resolve(false));
    probe.listen(port, "127.0.0.1", () => probe.close(() => resolve(true)));
  });
}
