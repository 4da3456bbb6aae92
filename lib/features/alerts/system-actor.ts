import type { Actor } from "@/lib/kernel/actor";

/** In whose name Lotline records what it noticed by itself. It holds no right. */
export const systemActor: Actor = {
  id: "00000000-0000-0000-0000-0000000000a1",
  kind: "system",
  login: "lotline",
  name: "Lotline",
  roles: [],
  rights: [],
};
