import { groupSeparator } from "@/lib/features/barcodes/gs1/reading";
import type { ScanSettings } from "@/lib/features/barcodes/schemas";
import { belongsInScan, hasEnded, textsOf, withKey, type Burst } from "./burst";
import { alike, altDigit, readKey, type Readings } from "./keys";

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export interface Capture {
  settings(): ScanSettings;
  /** With two texts, a person must say which is right. `field` is one that wants the scan itself. */
  onScan(texts: string[], field?: Control): void;
  /** A code was entered in a field that takes scans, and the field acts on it by itself. */
  onEntered(text: string): void;
}

const isControl = (target: unknown): target is Control =>
  [HTMLInputElement, HTMLTextAreaElement, HTMLSelectElement].some((kind) => target instanceof kind);

const takesScans = (field: Control | undefined): field is Control =>
  field?.dataset.takesScans !== undefined;

/** Then the field needs no help, and what may be only the quick end of someone's typing stays whole. */
function arrivedClean(field: Control, texts: string[], { prefix, suffix }: ScanSettings): boolean {
  const isBare = prefix === "" && suffix === "\r";
  return isBare && texts.every((text) => field.value.endsWith(text) && !text.startsWith("]"));
}

/** Through the native setter, since React ignores an input event whose value it set itself. */
function setValue(field: Control, value: string): void {
  if (field.value === value) return;
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), "value")?.set?.call(field, value);
  const type = field instanceof HTMLSelectElement ? "change" : "input";
  field.dispatchEvent(new Event(type, { bubbles: true }));
}

let isReplaying = false;

/** Puts a scan in a field as if it had been typed there, followed by Enter. */
export function enterInto(field: Control, text: string): void {
  setValue(field, text);
  isReplaying = true;
  const enter = new KeyboardEvent("keydown", { key: "Enter", bubbles: true, cancelable: true });
  const goesOn = field.dispatchEvent(enter);
  isReplaying = false;
  if (goesOn && document.activeElement === field) field.form?.requestSubmit();
}

/** When the last key came, unless it ended a line. Noted even while no screen listens for scans. */
let midLineAt = -Infinity;
const midLineTime = ({ key, timeStamp }: KeyboardEvent): number =>
  key === "Enter" || key === "Tab" ? -Infinity : timeStamp;
globalThis.addEventListener?.("keydown", (event) => (midLineAt = midLineTime(event)), true);

/** Watches the whole window for a keyboard scanner. Returns the function that stops it. */
export function captureScans({ settings, onScan, onEntered }: Capture): () => void {
  let burst: Burst | undefined;
  /** The field that the keys are falling into, and what it held before them. */
  let touched: { field: Control; before: string } | undefined;
  let altDigits = "";
  let missedAt = midLineAt;
  let pause: ReturnType<typeof setTimeout> | undefined;

  function finish(): boolean {
    const { field, before = "" } = touched ?? {};
    const texts = burst ? textsOf(burst, settings(), field !== undefined) : [];
    burst = touched = undefined;
    if (texts.length === 0 || (takesScans(field) && arrivedClean(field, texts, settings()))) {
      return false;
    }
    if (field) setValue(field, before);
    onScan(texts, takesScans(field) ? field : undefined);
    return true;
  }

  function endAfterPause(): void {
    if (settings().suffix === "") finish();
    burst = touched = undefined;
  }

  /** Says whether the key ended a scan. */
  function take(key: Readings, event: KeyboardEvent, field: Control | undefined): boolean {
    const current = settings();
    if (key.typed === "\r" && current.suffix === "") return finish();
    if (!belongsInScan(key.typed, current)) return false;
    // On their own, these press a button, move the focus or copy.
    const isCommand = /^[ \p{Cc}]$/u.test(key.typed) && key.typed !== groupSeparator;
    if (!burst && isCommand && !current.prefix.startsWith(key.typed)) return false;

    if (field) touched ??= { field, before: field.value };
    const isShortcut = event.ctrlKey && !event.altKey;
    const wouldPress = burst && !field && !/^[\r\t]$/.test(key.typed);
    if (isShortcut || wouldPress) event.preventDefault();
    burst = withKey(burst, key, event.timeStamp);
    return hasEnded(burst, current) && finish();
  }

  function add(key: Readings, event: KeyboardEvent): void {
    const field = isControl(event.target) ? event.target : undefined;
    if (take(key, event, field)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (key.typed === "\r" && takesScans(field) && field.value !== "") {
      onEntered(field.value);
    }
  }

  function endAltDigits(event: KeyboardEvent): void {
    const number = Number(altDigits);
    altDigits = "";
    if (number > 0 && number < 256) add(alike(String.fromCharCode(number)), event);
  }

  function onKeyDown(event: KeyboardEvent): void {
    // Autofill sends key events that have no key.
    if (isReplaying || event.repeat || typeof event.key !== "string") return;
    // A password that is typed fast must not be shown, or logged, as a scan.
    if (event.target instanceof HTMLInputElement && event.target.type === "password") return;
    const { pauseMs, suffix } = settings();
    // The end of a scan that began before this screen listened could be taken for another code.
    if (event.timeStamp - missedAt <= pauseMs) {
      missedAt = midLineTime(event);
      return;
    }
    if (burst && event.timeStamp - burst.lastAt > pauseMs) endAfterPause();
    if (burst) burst.lastAt = event.timeStamp;

    const digit = altDigit(event);
    if (digit === undefined) {
      endAltDigits(event);
      const key = readKey(event);
      if (key) add(key, event);
    } else {
      altDigits += digit;
      if (burst) event.preventDefault();
    }
    clearTimeout(pause);
    if (suffix === "") pause = setTimeout(endAfterPause, pauseMs);
  }

  function onKeyUp(event: KeyboardEvent): void {
    if (event.key === "Alt") endAltDigits(event);
  }

  window.addEventListener("keydown", onKeyDown, true);
  window.addEventListener("keyup", onKeyUp, true);
  return () => {
    clearTimeout(pause);
    window.removeEventListener("keydown", onKeyDown, true);
    window.removeEventListener("keyup", onKeyUp, true);
  };
}
