import type { SigningSheet } from "@/lib/features/signatures/schemas";
import type { MessageValues } from "@/lib/kernel/errors";
import type { CommandResult } from "@/lib/kernel/outcome";
import { api } from "../data/api";
import { sendCommand } from "../data/send-command";
import { actionFor, approval, scenariosIn, type Wanted } from "./asking";

/**
 * Has a command signed that the server refused with `rows`, and gives its result. If the sheet is
 * closed first, the request waits for its signers and this throws.
 */
export async function signAtDesk(command: Wanted, rows: MessageValues[]): Promise<CommandResult> {
  const earlier = rows.every((row) => row.request === rows[0]?.request) && rows[0]?.request;
  const input = { action: actionFor(command), scenarios: scenariosIn(rows) };
  const id = String(earlier || (await sendCommand({ type: "signature.request", input })).id);
  const { request } = await api<SigningSheet>(`/api/signature-requests/${id}`);
  await approval(id);
  // The last signature has applied it, so this only fetches its answer.
  return sendCommand({ ...command, id: request.subject.id });
}
