import type { Queries } from "@/lib/db/database";
import type { MessageValues } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { History } from "../history";
import { isGenuine, type Evidence } from "./sign-offline";
import falseFingerprints from "./sql/false-fingerprints.sql";
import listEvidence from "./sql/list-evidence.sql";

interface Stored {
  seq: string;
  signer: string;
  evidence: Evidence;
  publicKey: string;
  fits: boolean;
}

async function* falseOfflineSignatures(queries: Queries): AsyncIterable<MessageValues> {
  for (let after: string | undefined = "0"; after !== undefined;) {
    const page: Stored[] = await queries.rows(listEvidence, { after, limit: limits.smallSetRows });
    for (const { seq, signer, evidence, publicKey, fits } of page) {
      if (!fits || !isGenuine(evidence, publicKey)) yield { seq, signer };
    }
    after = page.at(-1)?.seq;
  }
}

export const signatureHistory: History = {
  sealed: [
    {
      table: "signature_requests",
      mutable: ["stamp"],
      marks: [{ column: "ended_seq", with: ["outcome", "ending"] }, { column: "replaced_seq" }],
    },
  ],
  current: ["signature_scenarios", "signature_guards"],
  checks: [
    { name: "signature-content", statement: falseFingerprints },
    { name: "offline-signature", find: falseOfflineSignatures },
  ],
};
