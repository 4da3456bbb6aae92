import "reflect-metadata";
import { createPrivateKey, KeyObject, randomBytes, type webcrypto } from "node:crypto";
import { isIP } from "node:net";
import { AsnConvert } from "@peculiar/asn1-schema";
import {
  GeneralName,
  GeneralSubtree,
  GeneralSubtrees,
  id_ce_nameConstraints,
  NameConstraints,
} from "@peculiar/asn1-x509";
import * as x509 from "@peculiar/x509";
import { dayMs } from "@/lib/kernel/dates";

/** Both in PEM. */
export interface Credentials {
  cert: string;
  key: string;
}

const algorithm = { name: "ECDSA", namedCurve: "P-256", hash: "SHA-256" };
const authorityDays = 20 * 365;
const certificateDays = 90;
/** A tablet whose clock is somewhat behind must still accept it. */
const backdatedDays = 7;

/** An authority that can vouch for these names and no others, should its key ever leak. */
export async function createAuthority(names: string[], now: Date): Promise<Credentials> {
  const keys = await newKeys();
  const subtrees = names.map((name) => {
    const bits = isIP(name) === 4 ? 32 : 128;
    const base = isIP(name) ? { iPAddress: `${name}/${bits}` } : { dNSName: name };
    return new GeneralSubtree({ base: new GeneralName(base) });
  });
  const constraints = new NameConstraints({ permittedSubtrees: new GeneralSubtrees(subtrees) });
  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    name: `CN=Lotline plant authority ${randomBytes(3).toString("hex")}`,
    ...validity(now, authorityDays),
    keys,
    signingAlgorithm: algorithm,
    extensions: [
      new x509.BasicConstraintsExtension(true, 0, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign, true),
      new x509.Extension(id_ce_nameConstraints, true, AsnConvert.serialize(constraints)),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
    ],
  });
  return credentialsOf(certificate, keys);
}

export function permittedNames(authority: Credentials): string[] {
  const extension = new x509.X509Certificate(authority.cert).getExtension(id_ce_nameConstraints);
  const subtrees =
    extension && AsnConvert.parse(extension.value, NameConstraints).permittedSubtrees;
  return [...(subtrees ?? [])].map(
    ({ base }) => base.dNSName ?? base.iPAddress?.replace(/\/\d+$/, "") ?? "",
  );
}

export async function issueCertificate(
  authority: Credentials,
  names: string[],
  now: Date,
): Promise<Credentials> {
  const issuer = new x509.X509Certificate(authority.cert);
  const secret = createPrivateKey(authority.key).export({ type: "pkcs8", format: "der" });
  const keys = await newKeys();
  const certificate = await x509.X509CertificateGenerator.create({
    subject: "CN=Lotline server",
    issuer: issuer.subjectName,
    ...validity(now, certificateDays),
    publicKey: keys.publicKey,
    signingKey: await crypto.subtle.importKey("pkcs8", secret, algorithm, false, ["sign"]),
    signingAlgorithm: algorithm,
    extensions: [
      new x509.BasicConstraintsExtension(false, undefined, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
      new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
      new x509.SubjectAlternativeNameExtension(
        names.map((value) => ({ type: isIP(value) ? "ip" : "dns", value }) as const),
      ),
      await x509.AuthorityKeyIdentifierExtension.create(issuer.publicKey),
    ],
  });
  return credentialsOf(certificate, keys);
}

function newKeys(): Promise<CryptoKeyPair> {
  return crypto.subtle.generateKey(algorithm, true, ["sign", "verify"]);
}

function validity(now: Date, days: number): { notBefore: Date; notAfter: Date } {
  return {
    notBefore: new Date(now.getTime() - backdatedDays * dayMs),
    notAfter: new Date(now.getTime() + days * dayMs),
  };
}

function credentialsOf(certificate: x509.X509Certificate, keys: CryptoKeyPair): Credentials {
  const key = KeyObject.from(keys.privateKey as webcrypto.CryptoKey);
  return {
    cert: `${certificate.toString("pem")}\n`,
    key: key.export({ type: "pkcs8", format: "pem" }).toString(),
  };
}
