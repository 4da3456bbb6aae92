import type { Layout, LayoutRequest } from "./geometry";

/** Lays out in a worker, so that a tangled graph never freezes the page. Returns a way to stop. */
export function startLayout(
  request: LayoutRequest,
  onDone: (layout: Layout | undefined) => void,
): () => void {
  const worker = new Worker(new URL("./layout-worker.ts", import.meta.url));
  const finish = (layout: Layout | undefined): void => {
    worker.terminate();
    onDone(layout);
  };
  worker.onmessage = ({ data }: MessageEvent<Layout>) => finish(data);
  worker.onerror = () => finish(undefined);
  worker.postMessage(request);
  return () => worker.terminate();
}
