import type { Plant } from "@/lib/engine/plant";

const quietMs = 200;
const keepAliveMs = 20_000;
/** Ends the stream now and then, so that the login is checked again. */
const lifetimeMs = 10 * 60_000;

/** Server-sent events that only say "pull now". A missed one loses nothing. */
export function changeEvents(plant: Plant, signal: AbortSignal): Response {
  let stop = (): void => {};
  const body = new ReadableStream<string>({
    start(stream) {
      let waiting: NodeJS.Timeout | undefined;
      const unsubscribe = plant.onChange(() => {
        waiting ??= setTimeout(() => {
          waiting = undefined;
          stream.enqueue("data: changed\n\n");
        }, quietMs);
      });
      const keepAlive = setInterval(() => stream.enqueue(":\n\n"), keepAliveMs);
      const end = (): void => {
        stop();
        stream.close();
      };
      const lifetime = setTimeout(end, lifetimeMs);
      stop = () => {
        unsubscribe();
        [waiting, keepAlive, lifetime].forEach(clearTimeout);
        signal.removeEventListener("abort", end);
      };
      signal.addEventListener("abort", end);
      stream.enqueue(":\n\n");
    },
    cancel: () => stop(),
  });
  return new Response(body.pipeThrough(new TextEncoderStream()), {
    headers: { "content-type": "text/event-stream", "cache-control": "no-store, no-transform" },
  });
}
