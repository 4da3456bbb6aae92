import type { RequestListener } from "node:http";
import type { Plant } from "@/lib/engine/plant";
import { provideApi } from "@/lib/kernel/api-bridge";
import { createApi } from "./api";
import { gate } from "./network/gate";
import { openPort } from "./network/listener";
import { requireBuild, servePages } from "./network/pages";
import { openSite, type NetworkOptions, type Site } from "./network/site";

export interface WebServer {
  /** Starts answering. Until then, requests get 503. */
  serve(plant: Plant, folder: string): Promise<Site>;
  close(): Promise<void>;
}

/** Takes the port first, so that a taken one is reported before any data is touched. */
export async function listen(options: NetworkOptions): Promise<WebServer> {
  requireBuild();
  let handle: RequestListener = (_, response) =>
    response.writeHead(503, { "retry-after": "1" }).end();
  const listener = await openPort(options.host, options.port, (request, response) =>
    handle(request, response),
  );

  return {
    async serve(plant, folder) {
      const site = await openSite(options, listener, folder);
      provideApi(createApi(plant));
      handle = gate(site, await servePages(listener));
      return site;
    },
    close: listener.close,
  };
}
