import { X509Certificate } from "node:crypto";
import { link, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { errorCode, errorText, Problem } from "@/lib/kernel/errors";
import type { CertificateSource } from "./certificates";
import { createAuthority, issueCertificate, permittedNames, type Credentials } from "./issue";

/** One name and one address are always there, since a kind that is not listed is not limited. */
const loopbackNames = ["localhost", "127.0.0.1"];

/**
 * The data folder's own authority, made on first use. It is never replaced unasked, because every
 * tablet would stop trusting the server. `asked` are the names that it has to cover.
 */
export async function localAuthority(
  folder: string,
  { asked, found }: { asked: string[]; found: string[] },
): Promise<CertificateSource> {
  const file = path.join(folder, "tls", "authority.pem");
  const wanted = [...new Set([...asked, ...found, ...loopbackNames])];
  const { authority, permitted } = await open(file, wanted).catch((error: unknown) => {
    throw new Problem("server.bad-certificate", { file, reason: errorText(error) });
  });
  const covered = wanted.filter((name) => permitted.includes(name));
  const missing = asked.filter((name) => !covered.includes(name));
  if (missing.length > 0) {
    throw new Problem("server.name-not-covered", { names: missing.join(", "), file });
  }

  const names = [...new Set([...covered, ...permitted])];
  return {
    authority: new X509Certificate(authority.cert),
    uncovered: found.filter((name) => !covered.includes(name)),
    current: (now) => issueCertificate(authority, names, now),
  };
}

async function open(
  file: string,
  names: string[],
): Promise<{ authority: Credentials; permitted: string[] }> {
  const text = await readFile(file, "utf8").catch(async (error: unknown) => {
    if (errorCode(error) !== "ENOENT") throw error;
    await create(file, names);
    return readFile(file, "utf8");
  });
  const authority = { cert: new X509Certificate(text).toString(), key: text };
  return { authority, permitted: permittedNames(authority) };
}

/** Linking a finished file means that a crash leaves no half, and of two servers the first wins. */
async function create(file: string, names: string[]): Promise<void> {
  const { cert, key } = await createAuthority(names, new Date());
  const partial = `${file}.${process.pid}`;
  await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
  await writeFile(partial, cert + key, { mode: 0o600, flush: true });
  try {
    await link(partial, file);
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
  } finally {
    await rm(partial);
  }
}
