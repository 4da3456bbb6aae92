import { liveQuery } from "dexie";
import type { ScanError } from "@/lib/features/barcodes/decoding/meaning";
import { splitSymbology } from "@/lib/features/barcodes/gs1/parse";
import { decodeIn, setupIn } from "@/lib/features/barcodes/lookup";
import { keepScan, sendKeptScans } from "@/lib/features/barcodes/scan-log";
import { defaultSettings } from "@/lib/features/barcodes/schemas";
import { minuteMs } from "@/lib/kernel/dates";
import { userStore } from "../data/session";
import { createStore } from "../data/store";
import { syncNow, tablet, view } from "../data/tablet";
import { beep } from "./beep";
import { captureScans, enterInto } from "./keyboard/capture";

/** A scan whose text depends on the keyboard layout, until someone says which is on the label. */
export const layoutQuestion = createStore<{ texts: string[]; answer(text: string): void } | null>(
  null,
);

/** Why the last scan could not be decoded. */
export const scanError = createStore<ScanError | undefined>(undefined);

const logWaitMs = 5 * minuteMs;

/** The log is kept in passing: a failure leaves its scans for the next try, and stops no work. */
export async function sendScanLog(waitedMs = 0): Promise<void> {
  const user = userStore.get();
  if (user) await sendKeptScans(tablet, user, waitedMs).then(syncNow, console.error);
}

async function check(text: string): Promise<void> {
  scanError.set(undefined);
  const decoded = await decodeIn(view, text);
  scanError.set(decoded.error);
  const user = userStore.get();
  if (user) await keepScan(tablet, user, decoded);
}

/** Every scan passes here, from scanner or camera. Gives the text that a screen should get. */
export function admit(scan: string): string {
  check(scan).catch(console.error);
  const { data, isGs1 } = splitSymbology(scan);
  return isGs1 ? scan : data;
}

/** The last one gets the scan, so a dialog takes over from the screen under it. */
const listeners: ((text: string) => void)[] = [];
let settings = defaultSettings;
let stop: (() => void) | undefined;
let logTimer: ReturnType<typeof setInterval> | undefined;

function start(): () => void {
  // It outlives the screen, so that the last scans of a job are sent too.
  logTimer ??= setInterval(() => void sendScanLog(logWaitMs), minuteMs);
  const following = liveQuery(() => setupIn(view)).subscribe((setup) => {
    settings = setup.settings;
  });
  const stopCapture = captureScans({
    settings: () => settings,
    onEntered: admit,
    onScan(texts, field) {
      const answer = (text: string): void => {
        layoutQuestion.set(null);
        if (field) enterInto(field, admit(text));
        else listeners.at(-1)?.(admit(text));
      };
      if (texts.length === 1) return answer(texts[0] ?? "");
      beep("bad");
      layoutQuestion.set({ texts, answer });
    },
  });
  return () => {
    following.unsubscribe();
    stopCapture();
    layoutQuestion.set(null);
  };
}

export function listenForScans(listener: (text: string) => void): () => void {
  if (listeners.push(listener) === 1) stop = start();
  return () => {
    listeners.splice(listeners.indexOf(listener), 1);
    if (listeners.length === 0) stop?.();
  };
}
