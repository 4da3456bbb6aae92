import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { TLSSocket } from "node:tls";
import { callerHeader, originHeader } from "@/lib/http/outside";
import { Problem } from "@/lib/kernel/errors";
import { english } from "../wording";
import { installFile } from "./install-files";
import { hostName } from "./names";
import type { Site } from "./site";

const guideFiles = /^\/(install(\/.*)?$|_next\/static\/|icons\/|manifest\.webmanifest$)/;

const everyAnswer = {
  "x-content-type-options": "nosniff",
  "referrer-policy": "same-origin",
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  "permissions-policy": "camera=(self), microphone=(), geolocation=()",
};

/** What every request passes before it reaches a page or the API. */
export function gate(site: Site, next: RequestListener): RequestListener {
  return (request, response) => {
    for (const [name, value] of Object.entries(everyAnswer)) response.setHeader(name, value);
    const pathname = pathOf(request);
    if (pathname === undefined) return refuse(response, new Problem("request.bad-address"));

    const host = request.headers.host ?? "";
    const name = hostName(host.replace(/:\d+$/, ""));
    if (!name || !site.answersTo(name)) {
      return refuse(response, new Problem("request.unknown-host", { host }, { status: 421 }));
    }

    const isTls = request.socket instanceof TLSSocket;
    if (site.isSecure && !isTls && !guideFiles.test(pathname)) {
      if (!pathname.startsWith("/api/"))
        return void response.writeHead(302, { location: "/install" }).end();
      const values = { url: site.url };
      return refuse(response, new Problem("request.needs-https", values, { status: 403 }));
    }

    request.headers[originHeader] = site.proxyOrigin ?? `${isTls ? "https" : "http"}://${host}`;
    request.headers[callerHeader] = callerOf(site, request);
    if (!installFile(site, pathname, response)) next(request, response);
  };
}

/** Next.js would answer a stray percent sign with a bare 500. Dot segments count as resolved. */
function pathOf({ url = "" }: IncomingMessage): string | undefined {
  try {
    const { pathname } = new URL(`http://server${url}`);
    decodeURIComponent(pathname);
    return url.startsWith("/") ? pathname : undefined;
  } catch {
    return undefined;
  }
}

/** A proxy adds the address that it saw last. Those before it are the caller's own word. */
function callerOf(site: Site, { headers, socket }: IncomingMessage): string {
  const forwarded =
    site.proxyOrigin &&
    String(headers["x-forwarded-for"] ?? "")
      .split(",")
      .at(-1);
  return forwarded?.trim() || (socket.remoteAddress ?? "");
}

function refuse(response: ServerResponse, problem: Problem): void {
  const body = JSON.stringify({ error: english.problem(problem) });
  response.writeHead(problem.status, { "content-type": "application/json" }).end(body);
}
