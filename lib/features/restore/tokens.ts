import { createHmac, timingSafeEqual } from "node:crypto";
import type { Refusal } from "@/lib/kernel/errors";
import type { ReviewState } from "@/lib/kernel/outcome";
import type { SentCommand } from "@/lib/sync/protocol";

/** How far the server had got when it last answered a tablet. */
export interface Pass {
  epoch: string;
  issuedAt: string;
  device: { id: string; name: string; credentialHash: string };
  marks: { commands: { seq: number; at: string }[]; item: string | null };
  /** The next tick of each numbering counter, by its id. */
  counters: Record<string, number>;
}

/** What the server did with one command. */
export interface Receipt {
  id: string;
  device: string;
  author: string;
  fingerprint: string;
  state: ReviewState;
  /** When the server took it, which orders the work of all tablets. */
  turn: string;
  occurredAt: string;
  clockOffsetMs?: number;
  flags?: string[];
  /** It was in review for who sent it. */
  isDoubted?: true;
  refusal?: Refusal;
  replacedBy?: string;
  decision?: { id: string; by: string; reason: string; isDeviation: boolean };
  /** The command itself, where the tablet may not have it. */
  command?: SentCommand;
}

interface Tokens {
  pass: Pass;
  receipt: Receipt;
}

function macOf(secret: string, kind: string, body: string): string {
  return createHmac("sha256", secret).update(`${kind} ${body}`).digest("base64url");
}

/** The tablet keeps these for the server, which after a restore believes only its own word. */
export function signToken<Kind extends keyof Tokens>(
  secret: string,
  kind: Kind,
  content: Tokens[Kind],
): string {
  const body = Buffer.from(JSON.stringify(content)).toString("base64url");
  return `${body}.${macOf(secret, kind, body)}`;
}

/** Gives nothing for one that was altered, or that another plant signed. */
export function readToken<Kind extends keyof Tokens>(
  secret: string,
  kind: Kind,
  token: string | null,
): Tokens[Kind] | undefined {
  const [body = "", mac = ""] = token?.split(".") ?? [];
  const [given, wanted] = [Buffer.from(mac), Buffer.from(macOf(secret, kind, body))];
  if (given.length !== wanted.length || !timingSafeEqual(given, wanted)) return undefined;
  return JSON.parse(Buffer.from(body, "base64url").toString()) as Tokens[Kind];
}
