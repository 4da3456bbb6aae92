import { useEffect } from "react";
import { secondMs } from "@/lib/kernel/dates";
import { lockStore } from "../data/session";
import { useStore } from "../data/store";
import { isIdle, lock, touchStore } from "./presence";

const touches = ["pointerdown", "keydown", "wheel"];

/** Locks the screen once nobody has touched it for the site's idle time. Says if it is locked. */
export function useIdleLock(): boolean {
  const isLocked = useStore(lockStore) === true;
  useEffect(() => {
    if (isLocked) return;
    const lockIfIdle = (): void => void (isIdle() && lock());
    // Timers stand still while a tablet sleeps, so the touch that wakes it may be too late.
    function noteTouch(): void {
      if (isIdle()) void lock();
      else if (Math.abs(Date.now() - (touchStore.get() ?? 0)) > secondMs)
        touchStore.set(Date.now());
    }
    if (touchStore.get() === null) noteTouch();
    lockIfIdle();
    const timer = setInterval(lockIfIdle, secondMs);
    const listening = new AbortController();
    const options = { capture: true, passive: true, signal: listening.signal };
    for (const touch of touches) window.addEventListener(touch, noteTouch, options);
    return () => {
      clearInterval(timer);
      listening.abort();
    };
  }, [isLocked]);
  return isLocked;
}
