import { minuteMs } from "@/lib/kernel/dates";

/** Each tab holds this lock, shared, for as long as a reload would disturb it. */
const inUse = "lotline-in-use";
const restMs = 2 * minuteMs;

export function watchActivity(): void {
  let release: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let typedOn: string | undefined;

  function rest(): void {
    // The station keeps drafts of its forms. A desk form lives only in the page.
    const hasUnsavedText = typedOn === location.pathname && !typedOn.startsWith("/station");
    if (hasUnsavedText || document.querySelector("[role=dialog]")) return touch();
    release?.();
    release = undefined;
  }

  function touch(): void {
    clearTimeout(timer);
    timer = setTimeout(rest, restMs);
    if (release) return;
    const rested = new Promise<void>((resolve) => (release = resolve));
    void navigator.locks.request(inUse, { mode: "shared" }, () => rested);
  }

  const options = { capture: true, passive: true };
  for (const event of ["pointerdown", "keydown", "wheel"]) addEventListener(event, touch, options);
  addEventListener("input", () => (typedOn = location.pathname), options);
  touch();
}

/** Asks again and again, as a request that waited in line would keep busy tabs from saying so. */
export async function whenEveryTabRests(act: () => void): Promise<void> {
  const isFree = (): Promise<boolean> =>
    navigator.locks.request(inUse, { ifAvailable: true }, (lock) => lock !== null);
  while (!(await isFree())) await new Promise((resolve) => setTimeout(resolve, restMs / 8));
  act();
}
