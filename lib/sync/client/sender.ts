import { secondMs } from "@/lib/kernel/dates";
import { pullChanges } from "./pull";
import { pushOutbox } from "./push";
import { resendWork, wasRestored } from "./resend";
import { reopening, syncState } from "./storage";
import type { Tablet } from "./tablet";
import { NoAnswer, type Fetch } from "./transport";

export type Connection = "connecting" | "online" | "offline" | "login-needed" | "storage-failed";

export interface Sender {
  /** Syncs at once, or as soon as the round under way has ended. */
  wake(): void;
  stop(): void;
}

export interface SenderOptions {
  fetch: Fetch;
  /** Lets one round run at a time, across all tabs. */
  exclusively(round: () => Promise<void>): Promise<unknown>;
  onConnection(connection: Connection): void;
}

const firstRetryMs = secondMs;
const longestRetryMs = 15 * secondMs;
/** Events normally announce changes sooner. This finds a missed one, or a dead connection. */
const idleMs = 30 * secondMs;

/** The server answers a pull, but not a push. */
class PushRejected extends Error {}

export async function syncOnce(tablet: Tablet, fetch: Fetch): Promise<void> {
  try {
    await pushAndPull(tablet, fetch);
  } catch (error) {
    // A server that has lost this tablet's pairing asks for a login.
    const isSuspect = error instanceof NoAnswer && ["restored", "login"].includes(error.reason);
    if (!isSuspect || !(await wasRestored(tablet.storage, fetch))) throw error;
    await resendWork(tablet.storage, fetch);
    await pushAndPull(tablet, fetch);
  }
}

async function pushAndPull(tablet: Tablet, fetch: Fetch): Promise<void> {
  const { storage } = tablet;
  const state = await reopening(storage, () => syncState(storage));
  let isPushRejected = false;
  try {
    if (state.pairing) await pushOutbox(tablet, fetch);
  } catch (error) {
    if (!(error instanceof NoAnswer) || error.reason === "unreachable") throw error;
    // Work that cannot be sent must not keep a new hold from reaching the tablet.
    isPushRejected = true;
  }
  await pullChanges(tablet, fetch);
  if (isPushRejected !== Boolean(state.isPushRejected)) {
    await storage.state.update("sync", { isPushRejected });
  }
  if (isPushRejected) throw new PushRejected();
}

/** Keeps syncing for as long as the page is open. It learns of the network only by trying. */
export function startSender(tablet: Tablet, options: SenderOptions): Sender {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let failures = 0;
  let isRunning = false;
  let isWanted = false;
  let isStopped = false;

  async function round(): Promise<void> {
    clearTimeout(timer);
    isRunning = true;
    isWanted = false;
    let connection: Connection = "online";
    try {
      await options.exclusively(() => syncOnce(tablet, options.fetch));
      failures = 0;
    } catch (error) {
      connection = connectionAfter(error);
      failures++;
    }
    isRunning = false;
    if (isStopped) return;
    options.onConnection(connection);
    timer = setTimeout(round, isWanted ? 0 : delayMs(failures));
  }

  void round();
  return {
    wake() {
      if (isRunning) isWanted = true;
      else if (!isStopped) void round();
    },
    stop() {
      isStopped = true;
      clearTimeout(timer);
    },
  };
}

function connectionAfter(error: unknown): Connection {
  if (error instanceof PushRejected) return "online";
  if (!(error instanceof NoAnswer)) return "storage-failed";
  return error.reason === "login" ? "login-needed" : "offline";
}

/** The jitter keeps a plant's tablets from all coming back in the same instant. */
function delayMs(failures: number): number {
  if (failures === 0) return idleMs;
  return Math.min(firstRetryMs * 2 ** (failures - 1), longestRetryMs) * (0.5 + Math.random() / 2);
}
