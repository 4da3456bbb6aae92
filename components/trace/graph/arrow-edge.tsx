import { BaseEdge, type Edge, type EdgeProps } from "@xyflow/react";
import type { ReactNode } from "react";
import type { Layout, Point } from "./geometry";

export type ArrowEdge = Edge<
  Layout["arrows"][number] & { text: string; isLit: boolean; isDim: boolean; isDashed: boolean }
>;

export function ArrowView(props: EdgeProps<ArrowEdge>): ReactNode {
  const { data, markerEnd, sourceX, sourceY, targetX, targetY } = props;
  if (!data) return null;
  const { points, label, text, isLit, isDim, isDashed } = data;
  // An arrow that runs back, as rework does, keeps the ends that the layout chose.
  const route =
    sourceX < targetX
      ? [{ x: sourceX, y: sourceY }, ...points.slice(1, -1), { x: targetX, y: targetY }]
      : points;
  return (
    <>
      <BaseEdge
        path={curveThrough(route)}
        markerEnd={markerEnd}
        interactionWidth={0}
        data-lit={isLit}
        style={{
          stroke: isLit ? "var(--color-focus)" : "var(--color-edge)",
          strokeWidth: isLit ? 3 : 1.25,
          strokeDasharray: isDashed ? "6 5" : undefined,
          opacity: isDim ? 0.4 : 1,
        }}
      />
      {text && (
        <text
          {...label}
          textAnchor="middle"
          dominantBaseline="central"
          className="fill-ink stroke-surface stroke-8 text-sm [paint-order:stroke] [stroke-linejoin:round]"
        >
          {text}
        </text>
      )}
    </>
  );
}

/** Passes level through each point. */
function curveThrough(points: Point[]): string {
  const segments = points.map(({ x, y }, index) => {
    const last = points[index - 1];
    if (!last) return `M${x},${y}`;
    const middle = (last.x + x) / 2;
    return `C${middle},${last.y} ${middle},${y} ${x},${y}`;
  });
  return segments.join(" ");
}
