import { MarkerType, ReactFlow, ReactFlowProvider } from "@xyflow/react";
import "@xyflow/react/dist/base.css";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { ArrowView, type ArrowEdge } from "./arrow-edge";
import { BoxView, type BoxNode } from "./box-node";
import type { Placed } from "./use-placed";
import { useViewKeys } from "./use-view-keys";
import { minZoom, ViewControls } from "./view-controls";

const nodeTypes = { box: BoxView };
const edgeTypes = { arrow: ArrowView };
const markerEnd = {
  type: MarkerType.ArrowClosed,
  markerUnits: "userSpaceOnUse",
  width: 22,
  height: 22,
};

interface Props {
  placed: Placed;
  selected: string | undefined;
  /** The ids of the boxes and arrows between the selected box and the start. */
  lit: Set<string> | undefined;
  onSelect(id: string | undefined): void;
}

export function Canvas(props: Props): ReactNode {
  return (
    <ReactFlowProvider>
      <Flow {...props} />
    </ReactFlowProvider>
  );
}

function Flow({
  placed: { boxes, arrows, layout, focus },
  selected,
  lit,
  onSelect,
}: Props): ReactNode {
  const t = useTranslations("trace.graph");
  const onKeyDown = useViewKeys(() => onSelect(undefined));
  const nodes = boxes.flatMap(({ box, label }, place): BoxNode[] => {
    const rect = layout.boxes[place];
    if (!rect) return [];
    const { x, y, ...size } = rect;
    const data = {
      box,
      label,
      isSelected: box.id === selected,
      isLit: lit?.has(box.id) ?? false,
      onSelect: () => onSelect(box.id),
    };
    return [{ id: box.id, type: "box", position: { x, y }, ...size, measured: size, data }];
  });
  const edges = arrows.flatMap(({ id, from, to, text, mark }, place): ArrowEdge[] => {
    const route = layout.arrows[place];
    if (!route) return [];
    const isLit = lit?.has(id) ?? false;
    const data = { ...route, text, isLit, isDim: !!lit && !isLit, isDashed: mark !== null };
    // The table and the details say in words what arrows show.
    const domAttributes = { "aria-hidden": true };
    return [{ id, type: "arrow", source: from, target: to, markerEnd, data, domAttributes }];
  });

  return (
    <ReactFlow
      {...{ nodes, edges, nodeTypes, edgeTypes, minZoom, onKeyDown }}
      tabIndex={0}
      aria-label={t("keys")}
      className="-outline-offset-2"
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
      <ViewControls layout={layout} focus={focus} />
    </ReactFlow>
  );
}
