import { MarkerType, ReactFlow } from "@xyflow/react";
import "@xyflow/react/dist/base.css";
import type { ReactNode } from "react";
import { ArrowView, type ArrowEdge } from "./arrow-edge";
import { BoxView, type BoxNode } from "./box-node";
import type { Placed } from "./use-placed";
import { minZoom, ViewControls } from "./view-controls";

const nodeTypes = { box: BoxView };
const edgeTypes = { arrow: ArrowView };
const markerEnd = {
  type: MarkerType.ArrowClosed,
  markerUnits: "userSpaceOnUse",
  width: 22,
  height: 22,
};

export function Canvas({
  placed: { boxes, arrows, layout },
  focus,
  selected,
  onSelect,
}: {
  placed: Placed;
  /** The key of the item to keep in view. Without it, that is the first root. */
  focus: string | undefined;
  selected: string | undefined;
  onSelect(id: string): void;
}): ReactNode {
  const nodes = boxes.flatMap(({ box, label }, place): BoxNode[] => {
    const rect = layout.boxes[place];
    if (!rect) return [];
    const { x, y, ...size } = rect;
    const data = { box, label, isSelected: box.id === selected, onSelect: () => onSelect(box.id) };
    return [{ id: box.id, type: "box", position: { x, y }, ...size, measured: size, data }];
  });
  const edges = arrows.flatMap(({ id, from, to, text }, place): ArrowEdge[] => {
    const route = layout.arrows[place];
    if (!route) return [];
    const data = { ...route, text, isLit: from === selected || to === selected };
    // The table and the details say in words what arrows show.
    const domAttributes = { "aria-hidden": true };
    return [{ id, type: "arrow", source: from, target: to, markerEnd, data, domAttributes }];
  });
  const focused = boxes.findIndex(({ box }) => box.items.some(({ key }) => key === focus));

  return (
    <ReactFlow
      {...{ nodes, edges, nodeTypes, edgeTypes, minZoom }}
      defaultMarkerColor="var(--color-edge)"
      nodesDraggable={false}
      nodesConnectable={false}
      nodesFocusable={false}
      edgesFocusable={false}
      elementsSelectable={false}
      disableKeyboardA11y
      deleteKeyCode={null}
      panActivationKeyCode={null}
      zoomOnScroll={false}
      zoomOnDoubleClick={false}
      preventScrolling={false}
      proOptions={{ hideAttribution: true }}
      style={{ background: "none" }}
    >
      <ViewControls layout={layout} focus={Math.max(0, focused)} />
    </ReactFlow>
  );
}
