import { may, type Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { fold } from "@/lib/kernel/names";
import { contactProblem } from "@/lib/sync/client/contact";
import { findPredictor } from "@/lib/sync/client/predictions";
import { record, type Recorded } from "@/lib/sync/client/record";
import { syncState } from "@/lib/sync/client/storage";
import { nowOn, type Tablet } from "@/lib/sync/client/tablet";
import type { Credentials } from "../../identity/schemas";
import { noteRefusedSigning, signOffline } from "../../keys/client/offline";
import { isAction, type Content } from "../content";
import { predictSignOffline } from "../predict";
import type { RequestRow } from "../replica";
import type { Decision, SignatureSlot } from "../schemas";
import { canonical, statementText, type SignedStatement } from "../statement";

export interface OfflineSigning {
  request: RequestRow;
  slot: SignatureSlot;
  shown: Content;
  decision: Decision;
  comment?: string;
  timeZone: string;
}

interface Signed {
  signer: string;
  state: Decision | "pending";
}

/**
 * Signs with the signer's key on this tablet, and queues the signature in the name of `holder`, who
 * is logged in. If it approves an action of theirs, the action is queued after it.
 */
export async function signOnTablet(
  tablet: Tablet,
  holder: Actor,
  credentials: Credentials,
  signing: OfflineSigning,
): Promise<Signed> {
  const { request } = signing;
  const signed = await queueSignature(tablet, holder, credentials, signing).catch(
    async (error: unknown) => {
      // The keyring has noted a wrong ID or password already.
      if (error instanceof Problem && error.code !== "login.wrong-offline") {
        const attempt = { request: request.id, refusal: error.code };
        await noteRefusedSigning(tablet.storage, credentials.login, attempt);
      }
      throw error;
    },
  );
  const { signer, state, queueAction } = signed;
  await queueAction();
  return { signer, state };
}

async function queueSignature(
  tablet: Tablet,
  holder: Actor,
  credentials: Credentials,
  { request, slot, shown, ...verdict }: OfflineSigning,
): Promise<Signed & { queueAction(): Promise<void> }> {
  if (!request.allowsOffline) throw new Problem("signature.online-only");
  const guarded = request.action && findPredictor(tablet, request.action);
  const problem = guarded && (await contactProblem(tablet, guarded, request.action?.input));
  if (problem) orThrow({ refusal: problem });
  const now = nowOn(tablet);
  if (Date.parse(request.expiresAt ?? "") <= +now) {
    throw new Problem("signature.ended", { state: "expired" });
  }
  const { plant = "", device } = await syncState(tablet.storage);
  const command = tablet.newId?.() ?? crypto.randomUUID();
  const content = await sha256(canonical(shown));
  const statementOf = (signer: Actor): SignedStatement => ({
    ...verdict,
    plant,
    device,
    signer: signer.id,
    command,
    request: request.id,
    record: request.subject,
    slot: slot.slot,
    meaning: slot.meaning,
    time: now.toISOString(),
    content,
  });
  const { signer, proof, publicKey } = await signOffline(tablet.storage, credentials, {
    request: request.id,
    textFor: (actor) => statementText(statementOf(actor)),
  });
  const role = signingRole(signer, request, slot, shown);

  const isLast = request.slots.every((each) => each.signature ?? each.slot === slot.slot);
  const state = verdict.decision === "rejected" || isLast ? verdict.decision : "pending";
  const { action } = request;
  const opener =
    request.openedById ?? (await tablet.storage.outbox.get({ id: request.id }))?.author.id;
  const follower =
    action && state === "approved" && opener === holder.id && findPredictor(tablet, action);
  orThrow(
    await record({ ...tablet, newId: () => command }, holder, predictSignOffline, {
      statement: statementOf(signer),
      shown: { ...shown },
      ...proof,
      publicKey,
      signer: { name: signer.name, login: signer.login, role },
      actionFollows: Boolean(follower),
    }),
  );
  async function queueAction(): Promise<void> {
    if (!action || !follower) return;
    orThrow(
      await record({ ...tablet, newId: () => action.id }, holder, follower, action.input, {
        replaces: action.replaces,
      }),
    );
  }
  return { signer: signer.name, state, queueAction };
}

function orThrow(recorded: Recorded): void {
  if ("refusal" in recorded) throw new Problem(recorded.refusal.code, recorded.refusal.rows[0]);
}

async function sha256(text: string): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));
  return [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** A tablet knows the authors of a record by name only. The server checks again by account. */
function authorsOf(content: Content): (string | undefined)[] {
  if (isAction(content)) return [content.by, ...(content.run ? authorsOf(content.run) : [])];
  const entries = content.instructions?.flatMap((each) => each.entries) ?? [];
  return [content.began, content.ended, ...entries].map((act) => act?.by);
}

function signingRole(
  signer: Actor,
  request: RequestRow,
  slot: SignatureSlot,
  shown: Content,
): string {
  const { role, user, right } = slot;
  const fits = role
    ? signer.roles.includes(role)
    : right
      ? may(signer, right)
      : fold(signer.login) === fold(user ?? "");
  if (!fits) {
    const kind = role ? "role" : right ? "right" : "user";
    throw new Problem("signature.wrong-role", { kind, role: role ?? "", name: slot.userName });
  }
  if (request.slots.some(({ signature }) => signature?.login === signer.login)) {
    throw new Problem("signature.signed-another");
  }
  if (slot.excludesAuthors && authorsOf(shown).includes(signer.name)) {
    throw new Problem("signature.own-work");
  }
  return role ?? signer.roles[0] ?? "";
}
