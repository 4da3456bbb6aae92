import { Panel, useReactFlow } from "@xyflow/react";
import { Maximize, ZoomIn, ZoomOut } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../../ui/button";
import type { Layout, Size } from "./geometry";

export const minZoom = 0.05;
/** A graph that would need less opens at this size around its start, and is panned. */
const readableZoom = 0.7;
const margin = 16;
const controlsHeight = 64;

/** Sets the first view of each layout, and gives the buttons that change it. */
export function ViewControls({ layout, focus }: { layout: Layout; focus: number }): ReactNode {
  const t = useTranslations("trace.graph");
  const { setViewport, viewportInitialized, zoomIn, zoomOut, fitView } = useReactFlow();
  const cover = useRef<HTMLDivElement>(null);
  const [frame, setFrame] = useState<Size>();

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setFrame(entry?.contentRect));
    if (cover.current) observer.observe(cover.current);
    return () => observer.disconnect();
  }, []);

  const fitting = frame && fittingZoom(layout, frame);
  useEffect(() => {
    const box = layout.boxes[focus];
    if (!frame || !box || !viewportInitialized) return;
    const zoom = Math.min(1, Math.max(readableZoom, fittingZoom(layout, frame)));
    void setViewport({
      zoom,
      x: offset(frame.width, layout.width * zoom, (box.x + box.width / 2) * zoom),
      y:
        controlsHeight +
        offset(frame.height, layout.height * zoom, (box.y + box.height / 2) * zoom),
    });
  }, [layout, focus, frame, viewportInitialized, setViewport]);

  return (
    <>
      <div ref={cover} className="pointer-events-none absolute inset-x-0 top-16 bottom-0" />
      <Panel position="top-left" className="m-2! flex items-center gap-1.5">
        <Button icon={ZoomIn} aria-label={t("zoomIn")} onClick={() => void zoomIn()} />
        <Button icon={ZoomOut} aria-label={t("zoomOut")} onClick={() => void zoomOut()} />
        <Button
          icon={Maximize}
          aria-label={t("fit")}
          onClick={() => void fitView({ maxZoom: 1 })}
        />
        {fitting !== undefined && fitting < readableZoom && (
          <span className="rounded bg-surface px-2 text-sm text-muted">{t("drag")}</span>
        )}
      </Panel>
    </>
  );
}

function fittingZoom(graph: Size, frame: Size): number {
  return Math.min(
    (frame.width - 2 * margin) / graph.width,
    (frame.height - 2 * margin) / graph.height,
  );
}

/** Centres a graph that fits. Otherwise it centres the point, as far as leaves no empty edge. */
function offset(frame: number, graph: number, point: number): number {
  if (graph + 2 * margin <= frame) return (frame - graph) / 2;
  return Math.min(margin, Math.max(frame - graph - margin, frame / 2 - point));
}
