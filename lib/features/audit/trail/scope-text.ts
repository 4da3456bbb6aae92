import type { Queries } from "@/lib/db/database";
import type { Wording } from "@/lib/kernel/messages";
import type { Scope } from "../schemas";
import { namesFor } from "./changes";
import { actionName } from "./entries";

export async function scopeText(queries: Queries, scope: Scope, wording: Wording): Promise<string> {
  const named = await namesFor(queries, scope);
  const parts = Object.entries(scope).map(([part, value]) =>
    wording.text(`trail.scope.${part}`, {
      value: part === "action" ? actionName(value, wording) : named(value),
    }),
  );
  return parts.join(" · ") || wording.text("trail.scope.all");
}
