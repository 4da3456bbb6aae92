import { Factory, type LucideIcon } from "lucide-react";
import { may, type Actor } from "@/lib/kernel/actor";

export interface Destination {
  /** The message `nav.<name>` is its label. */
  name: string;
  path: string;
  icon: LucideIcon;
  /** Needed to see it, and to open any page under its path. */
  right: string;
  /** Where it stands in the menu, if it is not in the bar. */
  group?: "work" | "plant" | "system";
  /** The roles that land here after logging in. */
  homeOf?: string[];
}

export const destinations: Destination[] = [
  { name: "station", path: "/station", icon: Factory, right: "runs.perform", homeOf: ["operator"] },
];

export function destinationsFor(user: Actor): Destination[] {
  return destinations.filter(({ right }) => may(user, right));
}

export function destinationAt(pathname: string): Destination | undefined {
  return destinations
    .filter(({ path }) => `${pathname}/`.startsWith(`${path}/`))
    .toSorted((a, b) => b.path.length - a.path.length)[0];
}

export function homeOf(user: Actor): string {
  const open = destinationsFor(user);
  const own = open.find(({ homeOf: roles }) => roles?.some((role) => user.roles.includes(role)));
  return (own ?? open[0])?.path ?? "/outbox";
}
