import { useEffect, useEffectEvent } from "react";

/** A scanner's keys come faster than this, and a person's slower. */
const pauseMs = 100;
const shortestScanInField = 3;

type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** The last one gets the scan, so a dialog takes over from the screen under it. */
const listeners: ((text: string) => void)[] = [];
let burst: { text: string; lastKeyAt: number; field?: TextControl; before: string } | undefined;

function onKeyDown(event: KeyboardEvent): void {
  const { key, target, timeStamp } = event;
  const isText = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  const field = isText ? target : undefined;
  // Such a field takes a scan as typing, and acts on Enter itself.
  if (field?.dataset.takesScans !== undefined) return;
  if (burst && timeStamp - burst.lastKeyAt > pauseMs) burst = undefined;

  if (key === "Enter" && burst && (!field || burst.text.length >= shortestScanInField)) {
    event.preventDefault();
    event.stopPropagation();
    if (burst.field) restore(burst.field, burst.before);
    const { text } = burst;
    burst = undefined;
    listeners.at(-1)?.(text);
  } else if (key.length === 1 && !event.metaKey && !event.repeat) {
    // Inside a scan, a space must not press the button that has focus.
    if (burst && !field) event.preventDefault();
    if (!burst && key === " ") return;
    burst ??= { text: "", lastKeyAt: timeStamp, field, before: field?.value ?? "" };
    burst.text += key;
    burst.lastKeyAt = timeStamp;
  }
}

/** Through the native setter, since React ignores an input event whose value it set itself. */
function restore(field: TextControl, value: string): void {
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), "value")?.set?.call(field, value);
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

/** Takes a keyboard scanner's input wherever the focus is, and keeps it out of the focused field. */
export function useScanner(onScan: (text: string) => void): void {
  const handle = useEffectEvent(onScan);
  useEffect(() => {
    const listener = (text: string): void => handle(text);
    listeners.push(listener);
    window.addEventListener("keydown", onKeyDown, true);
    return () => {
      listeners.splice(listeners.indexOf(listener), 1);
      if (listeners.length === 0) window.removeEventListener("keydown", onKeyDown, true);
    };
  }, []);
}
