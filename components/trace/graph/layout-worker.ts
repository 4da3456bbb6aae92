import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from "@dagrejs/dagre";
import type { Layout, LayoutRequest, Point } from "./geometry";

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

  // Dagre puts the first of a column at the bottom.
  const flipped = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x, y: (whole.height ?? 0) - y });
  const result: Layout = {
    width: whole.width ?? 0,
    height: whole.height ?? 0,
    boxes: nodes.map(({ width, height, ...centre }) => {
      const { x, y } = flipped(centre);
      return { x: x - width / 2, y: y - height / 2, width, height };
    }),
    arrows: edges.map((edge) => ({
      points: edge.points?.map(flipped) ?? [],
      label: flipped(edge),
    })),
  };
  self.postMessage(result);
};
