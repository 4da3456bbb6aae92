import { useReactFlow } from "@xyflow/react";
import type { KeyboardEvent } from "react";

const stepPx = 120;

/** Arrow keys pan, plus and minus zoom, Home fits, and Escape lets go of the selection. */
export function useViewKeys(onEscape: () => void): (event: KeyboardEvent) => void {
  const flow = useReactFlow();
  const pan = (right: number, down: number) => (): unknown => {
    const { x, y, zoom } = flow.getViewport();
    return flow.setViewport({ x: x - right * stepPx, y: y - down * stepPx, zoom });
  };
  const actions: Record<string, () => unknown> = {
    ArrowLeft: pan(-1, 0),
    ArrowRight: pan(1, 0),
    ArrowUp: pan(0, -1),
    ArrowDown: pan(0, 1),
    "+": flow.zoomIn,
    "=": flow.zoomIn,
    "-": flow.zoomOut,
    Home: () => flow.fitView({ maxZoom: 1 }),
    Escape: onEscape,
  };
  return (event) => {
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  };
}
