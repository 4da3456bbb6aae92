import { clientsClaim } from "workbox-core";
import {
  cleanupOutdatedCaches,
  matchPrecache,
  precacheAndRoute,
  type PrecacheEntry,
} from "workbox-precaching";
import { registerRoute } from "workbox-routing";

/** Every page and file of this build, filled in when the worker is bundled. */
declare const PRECACHED: PrecacheEntry[];
declare const self: { skipWaiting(): Promise<void> } & Pick<Window, "addEventListener">;

// Moving between pages, Next.js asks for a page's payload instead of its HTML. Answering from this
// build's copy keeps that instant on a dead network, and keeps an open app on one version.
registerRoute(
  ({ request, sameOrigin }) => sameOrigin && request.headers.has("rsc"),
  async ({ request, url }) => {
    const page = url.pathname === "/" ? "/index" : url.pathname;
    const payload = await matchPrecache(`/vendor/pages${page}.rsc`);
    if (!payload) return fetch(request);
    return new Response(payload.body, { headers: { "content-type": "text/x-component" } });
  },
);

// Pages are static and read their parameters in the browser.
precacheAndRoute(PRECACHED, { ignoreURLParametersMatching: [/.*/] });
cleanupOutdatedCaches();
clientsClaim();

self.addEventListener("message", ({ data }: MessageEvent<{ type?: string } | null>) => {
  if (data?.type === "SKIP_WAITING") void self.skipWaiting();
});
