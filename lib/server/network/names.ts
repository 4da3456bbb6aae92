import { isIP } from "node:net";
import { hostname, networkInterfaces } from "node:os";
import { domainToASCII } from "node:url";

/** As a certificate holds it: lower case and ASCII, or an address with no brackets. */
export function hostName(text: string): string | undefined {
  const bare = text.replace(/^\[(.*)\]$/, "$1");
  if (isIP(bare) === 6) return URL.parse(`http://[${bare}]`)?.hostname.slice(1, -1);
  const ascii = /[/:@?#\\]/.test(bare) ? "" : domainToASCII(bare).replace(/\.$/, "");
  return /^[a-z0-9-]+(\.[a-z0-9-]+)*$/.test(ascii) ? ascii : undefined;
}

export function isLoopback(name: string): boolean {
  return /^((.+\.)?localhost|127(\.\d+){3}|::1)$/.test(name);
}

export function isEveryAddress(name: string): boolean {
  return name === "0.0.0.0" || name === "::";
}

/** Addresses come first, as a tablet may not know the machine's name. IPv6 ones change too often. */
export function machineNames(): string[] {
  const addresses = Object.values(networkInterfaces())
    .flatMap((each = []) => each)
    .filter(({ family, internal }) => family === "IPv4" && !internal)
    .map(({ address }) => address);
  const own = hostName(hostname());
  const named = own ? [own, ...(own.includes(".") ? [] : [`${own}.local`])] : [];
  return [...addresses, ...named];
}

export function originOf(scheme: "http" | "https", name: string, port: number): string {
  return new URL(`${scheme}://${isIP(name) === 6 ? `[${name}]` : name}:${port}`).origin;
}
