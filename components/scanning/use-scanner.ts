import { useEffectEvent, useLayoutEffect } from "react";
import { listenForScans } from "./scan-intake";

/**
 * Takes a keyboard scanner's input wherever the focus is, and keeps it out of the focused field. A
 * field marked `data-takes-scans` gets the scan itself, followed by Enter. A screen without a
 * `ScanBar` must show `LayoutQuestion`.
 */
export function useScanner(onScan: (text: string) => void): void {
  const handle = useEffectEvent(onScan);
  // A screen that can be seen must already be listening.
  useLayoutEffect(() => listenForScans((text) => handle(text)), []);
}
