import type { ServerResponse } from "node:http";
import { installFiles, type InstallDetails } from "@/lib/kernel/install";
import { qrSvg } from "./qr";
import type { Site } from "./site";

export function installDetails({ url, authority }: Site): InstallDetails {
  const guide = new URL("/install", url);
  const isReachable = guide.protocol === "https:";
  if (authority) {
    // Naming the port keeps 443 when the scheme changes.
    const port = guide.port || "443";
    guide.protocol = "http:";
    guide.port = port;
  }
  return {
    url,
    guideUrl: isReachable ? guide.href : null,
    authority: authority
      ? {
          name: authority.subject.replace("CN=", ""),
          sha256: authority.fingerprint256,
          sha1: authority.fingerprint,
        }
      : null,
  };
}

/** Answers if the path is one of the guide's files, and says whether it was. */
export function installFile(site: Site, pathname: string, response: ServerResponse): boolean {
  if (!pathname.startsWith("/install/")) return false;
  const send = (type: string, body: string | Buffer): true => {
    response.writeHead(200, { "content-type": type, "cache-control": "no-store" }).end(body);
    return true;
  };
  const details = installDetails(site);
  if (pathname === installFiles.details) return send("application/json", JSON.stringify(details));
  if (pathname === installFiles.authority && site.authority) {
    return send("application/x-x509-ca-cert", site.authority.raw);
  }
  if (pathname !== installFiles.code || !details.guideUrl) return false;
  qrSvg(details.guideUrl).then(
    (svg) => send("image/svg+xml", svg),
    () => response.writeHead(500).end(),
  );
  return true;
}
