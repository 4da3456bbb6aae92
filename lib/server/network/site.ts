import { X509Certificate } from "node:crypto";
import { isIP } from "node:net";
import { hourMs } from "@/lib/kernel/dates";
import { log } from "@/lib/kernel/log";
import { certificateFiles, namesIn, type CertificateSource } from "./certificates";
import type { Listener } from "./listener";
import { isEveryAddress, isLoopback, machineNames, originOf } from "./names";

export interface NetworkOptions {
  host: string;
  port: number;
  /** More names by which the server is reached. */
  name?: string[];
  https?: boolean;
  cert?: string;
  key?: string;
  /** The origin of a reverse proxy in front. */
  publicUrl?: string;
}

/** How the server looks from outside. */
export interface Site {
  url: string;
  /** Whether it speaks TLS itself. Plain HTTP then only leads to the guide. */
  isSecure: boolean;
  proxyOrigin?: string;
  authority?: X509Certificate;
  uncovered?: string[];
  /** Another site can point its own name at this server, but a request then carries that name. */
  answersTo(name: string): boolean;
}

const renewEveryMs = 6 * hourMs;

export async function openSite(
  options: NetworkOptions,
  listener: Listener,
  folder: string,
): Promise<Site> {
  const { host, name: names = [], publicUrl } = options;
  const asked = isEveryAddress(host) ? names : [...names, host];
  const found = isLoopback(host) ? [] : machineNames();
  const own = [...asked, ...found, ...(publicUrl ? [new URL(publicUrl).hostname] : [])];
  const isOwn = (name: string): boolean => isIP(name) > 0 || isLoopback(name) || own.includes(name);

  const source = await certificateSource(options, folder, { asked, found });
  if (!source) {
    const url = publicUrl ?? originOf("http", host, listener.port);
    return { url, isSecure: false, proxyOrigin: publicUrl, answersTo: isOwn };
  }

  const first = await source.current(new Date());
  let certificate = new X509Certificate(first.cert);
  listener.useCertificate(first);
  setInterval(() => {
    source.current(new Date()).then(
      (renewed) => {
        listener.useCertificate(renewed);
        certificate = new X509Certificate(renewed.cert);
      },
      (error: unknown) => log.warn({ err: error }, "The certificate was not renewed"),
    );
  }, renewEveryMs).unref();

  const shown = names[0] ?? namesIn(first)[0] ?? own[0] ?? "localhost";
  return {
    url: publicUrl ?? originOf("https", shown, listener.port),
    isSecure: true,
    proxyOrigin: publicUrl,
    authority: publicUrl ? undefined : source.authority,
    uncovered: source.uncovered,
    answersTo: (name) => isOwn(name) || certificate.checkHost(name) !== undefined,
  };
}

async function certificateSource(
  { host, https, cert, key, publicUrl }: NetworkOptions,
  folder: string,
  names: { asked: string[]; found: string[] },
): Promise<CertificateSource | undefined> {
  if (cert && key) return certificateFiles(cert, key);
  if (!https && (publicUrl || isLoopback(host))) return undefined;
  const { localAuthority } = await import("./authority");
  return localAuthority(folder, names);
}
