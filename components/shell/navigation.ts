import {
  Archive,
  HeartPulse,
  ShieldCheck,
  CalendarClock,
  FileSearch,
  Printer,
  Siren,
  BadgeCheck,
  Tablet,
  Settings,
  Warehouse,
  AlarmClock,
  ArrowDownUp,
  Boxes,
  Braces,
  ClipboardList,
  Cog,
  DatabaseBackup,
  Factory,
  HardDrive,
  Hash,
  History,
  Inbox,
  MessageSquareText,
  PenLine,
  Route,
  ScrollText,
  Users,
  Waypoints,
  type LucideIcon,
} from "lucide-react";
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
  { name: "lots", path: "/lots", icon: Boxes, right: "lots.read" },
  { name: "trace", path: "/trace", icon: Waypoints, right: "trace.read", homeOf: ["quality"] },
  { name: "recall", path: "/recall", icon: Siren, right: "recall.read", group: "work" },
  {
    name: "batchRecords",
    path: "/batch-record",
    icon: BadgeCheck,
    right: "batch-record.read",
    group: "work",
  },
  { name: "sign", path: "/sign", icon: PenLine, right: "signatures.sign", homeOf: ["supervisor"] },
  { name: "plant", path: "/plant", icon: Settings, right: "plant.define", homeOf: ["admin"] },
  { name: "stock", path: "/stock", icon: Warehouse, right: "lots.read", group: "work" },
  { name: "expiry", path: "/expiry", icon: CalendarClock, right: "lots.read", group: "work" },
  { name: "labels", path: "/labels", icon: Printer, right: "labels.print", group: "work" },
  { name: "runs", path: "/runs", icon: History, right: "runs.read", group: "work" },
  { name: "review", path: "/review", icon: Inbox, right: "review.read", group: "work" },
  { name: "orders", path: "/orders", icon: ClipboardList, right: "orders.manage", group: "work" },
  { name: "resources", path: "/equipment", icon: Cog, right: "equipment.control", group: "work" },
  { name: "workflows", path: "/workflows", icon: Route, right: "plant.define", group: "plant" },
  {
    name: "workMessages",
    path: "/work-messages",
    icon: MessageSquareText,
    right: "messages.manage",
    group: "plant",
  },
  { name: "transfer", path: "/import", icon: ArrowDownUp, right: "files.import", group: "plant" },
  { name: "numbering", path: "/numbering", icon: Hash, right: "plant.define", group: "plant" },
  {
    name: "monitoring",
    path: "/health",
    icon: HeartPulse,
    right: "monitoring.read",
    group: "system",
  },
  { name: "archive", path: "/archive", icon: Archive, right: "archive.read", group: "system" },
  { name: "devices", path: "/devices", icon: Tablet, right: "devices.manage", group: "system" },
  { name: "audit", path: "/audit", icon: FileSearch, right: "audit.read", group: "system" },
  { name: "people", path: "/people", icon: Users, right: "people.manage", group: "system" },
  {
    name: "security",
    path: "/security",
    icon: ShieldCheck,
    right: "people.manage",
    group: "system",
  },
  { name: "schedules", path: "/timers", icon: AlarmClock, right: "timers.manage", group: "system" },
  { name: "backups", path: "/backups", icon: HardDrive, right: "backups.manage", group: "system" },
  {
    name: "restore",
    path: "/restores",
    icon: DatabaseBackup,
    right: "restore.manage",
    group: "system",
  },
  { name: "explorer", path: "/explorer", icon: Braces, right: "plant.define", group: "system" },
  { name: "logs", path: "/logs", icon: ScrollText, right: "logs.read", group: "system" },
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
