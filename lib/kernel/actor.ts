/** Who is asking: a person, an API token, or Lotline itself on behalf of its console. */
export interface Actor {
  id: string;
  kind: "person" | "token" | "system";
  login: string;
  name: string;
  /** From their profile. */
  language?: string | null;
  roles: string[];
  rights: string[];
}

/** Held by administrators, so that a right added later needs no change to their role. */
export const everyRight = "*";

export function may(actor: Pick<Actor, "rights">, right: string): boolean {
  return actor.rights.includes(right) || actor.rights.includes(everyRight);
}

/** Whoever can run `lotline` on the data folder can already read and change all of it. */
export const consoleActor: Actor = {
  id: "00000000-0000-0000-0000-000000000000",
  kind: "system",
  login: "console",
  name: "Server console",
  roles: ["admin"],
  rights: [everyRight],
};

export const builtInRoles = ["operator", "supervisor", "quality", "admin"] as const;
export type BuiltInRole = (typeof builtInRoles)[number];
