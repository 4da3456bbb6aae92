import type { RevisedKind } from "@/lib/features/revisions/schemas";
import { href } from "../../ui/link";

export function revisionsHref(kind: RevisedKind, code?: string): string {
  return href("/plant", { revisions: kind, code });
}
