import { X509Certificate } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createSecureContext } from "node:tls";
import { errorText, Problem } from "@/lib/kernel/errors";
import type { Credentials } from "./issue";
import { hostName } from "./names";

export interface CertificateSource {
  /** What tablets have to trust, where Lotline vouches for itself. */
  authority?: X509Certificate;
  /** Names of this machine that the authority cannot vouch for. */
  uncovered?: string[];
  /** Asked again from time to time, which is how a certificate is renewed. */
  current(now: Date): Promise<Credentials>;
}

/** The plant's own certificate, which something else renews in place. */
export function certificateFiles(certFile: string, keyFile: string): CertificateSource {
  return {
    async current() {
      try {
        const cert = await readFile(certFile, "utf8");
        const key = await readFile(keyFile, "utf8");
        createSecureContext({ cert, key });
        return { cert, key };
      } catch (error) {
        const values = { file: `${certFile}, ${keyFile}`, reason: errorText(error) };
        throw new Problem("server.bad-certificate", values);
      }
    },
  };
}

/** In the certificate's order, without wildcards. */
export function namesIn({ cert }: Credentials): string[] {
  const entries = new X509Certificate(cert).subjectAltName?.split(", ") ?? [];
  return entries.flatMap((entry) => hostName(entry.replace(/^(DNS|IP Address):/, "")) ?? []);
}
