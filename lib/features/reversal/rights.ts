import { may, type Actor } from "@/lib/kernel/actor";

/** Whose commands someone may reverse. */
export function reversalRights(actor: Actor): { any: boolean; own: boolean } {
  return { any: may(actor, "commands.reverse"), own: may(actor, "commands.reverse-own") };
}
