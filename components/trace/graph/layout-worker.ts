import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from "@dagrejs/dagre";
import type { Layout, LayoutRequest } from "./geometry";

const labelHeight = 18;

self.onmessage = ({ data: { boxes, arrows } }: MessageEvent<LayoutRequest>) => {
  // Dagre writes its results into these labels. It gets places for ids, since names can be anything.
  const whole: GraphLabel = { rankdir: "LR", ranksep: 20, nodesep: 16, edgesep: 10 };
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true }).setGraph(whole);
  const places = new Map(boxes.map(({ id }, place) => [id, `box${place}`]));
  const placeOf = (id: string): string => places.get(id) ?? "";
  const nodes = boxes.map(({ id, width, height }) => {
    const node: NodeLabel = { width, height };
    graph.setNode(placeOf(id), node);
    return node;
  });
  const edges = arrows.map(({ id, from, to, labelWidth }) => {
    const edge: EdgeLabel = { width: labelWidth, height: labelHeight, labelpos: "c" };
    graph.setEdge(placeOf(from), placeOf(to), edge, id);
    return edge;
  });
  layout(graph);

  const result: Layout = {
    width: whole.width ?? 0,
    height: whole.height ?? 0,
    boxes: nodes.map(({ x = 0, y = 0, width, height }) => ({
      x: x - width / 2,
      y: y - height / 2,
      width,
      height,
    })),
    arrows: edges.map(({ points = [], x = 0, y = 0 }) => ({ points, label: { x, y } })),
  };
  self.postMessage(result);
};
