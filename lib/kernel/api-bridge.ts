/**
 * The server and the Next.js build are separate bundles in one process. The server leaves its API
 * here, and the `/api` route picks it up, so both use one engine and one pool.
 */
export type ApiHandler = (request: Request) => Response | Promise<Response>;

const slot = Symbol.for("lotline.api");
const shared = globalThis as { [slot]?: ApiHandler };

export function provideApi(handler: ApiHandler): void {
  shared[slot] = handler;
}

export function callApi(request: Request): Response | Promise<Response> {
  const handler = shared[slot];
  if (!handler) throw new Error("Start Lotline with `lotline serve`, not with `next start`");
  return handler(request);
}
