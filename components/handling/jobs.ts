import {
  Ban,
  ClipboardCheck,
  Forklift,
  Hand,
  Layers,
  LockOpen,
  Merge,
  PackageCheck,
  PackageOpen,
  PackagePlus,
  Split,
  Trash2,
  Truck,
  Undo2,
  type LucideIcon,
} from "lucide-react";
import type { Lot } from "@/lib/features/lots/schemas";
import { may, type Actor } from "@/lib/kernel/actor";

export interface JobKind {
  icon: LucideIcon;
  right: string;
  /** Whether a lot's own page offers the job. */
  appliesTo?(lot: Lot): boolean;
}

const isOpen = ({ status }: Lot): boolean => ["active", "complete", "hold"].includes(status);
const isOnSite = (lot: Lot): boolean => isOpen(lot) || lot.status === "scrapped";
const hasStock = (lot: Lot): boolean =>
  isOpen(lot) && lot.quantity !== "0" && (lot.isContainer || lot.quantity !== null);
const isFree = (lot: Lot): boolean => hasStock(lot) && lot.status !== "hold";
const isPlain = (lot: Lot): boolean => !lot.isContainer && lot.quantity !== null;

/** Each is at `/lots/<name>`, with its words under `handling.job.<name>`. */
export const jobs = {
  receive: { icon: PackagePlus, right: "lots.receive" },
  move: { icon: Forklift, right: "lots.move", appliesTo: isOnSite },
  pack: {
    icon: PackageCheck,
    right: "lots.associate",
    appliesTo: (lot) => isOpen(lot) && lot.isContainer,
  },
  unpack: {
    icon: PackageOpen,
    right: "lots.associate",
    appliesTo: (lot) => hasStock(lot) && lot.isContainer,
  },
  split: { icon: Split, right: "lots.split", appliesTo: (lot) => hasStock(lot) && isPlain(lot) },
  merge: { icon: Merge, right: "lots.merge", appliesTo: isFree },
  count: {
    icon: ClipboardCheck,
    right: "lots.adjust",
    appliesTo: (lot) => isOpen(lot) && isPlain(lot),
  },
  ship: { icon: Truck, right: "lots.ship", appliesTo: isFree },
  return: {
    icon: Undo2,
    right: "lots.return",
    appliesTo: (lot) => isPlain(lot) && (isOpen(lot) || lot.status === "shipped"),
  },
  hold: { icon: Hand, right: "lots.hold", appliesTo: isOnSite },
  release: { icon: LockOpen, right: "lots.release", appliesTo: (lot) => lot.status === "hold" },
  scrap: { icon: Trash2, right: "lots.scrap", appliesTo: hasStock },
  start: { icon: Layers, right: "lots.start" },
  terminate: { icon: Ban, right: "lots.terminate", appliesTo: isOnSite },
} satisfies Record<string, JobKind>;

export type JobName = keyof typeof jobs;

/** The jobs that someone may do or, given a lot, may do with it. */
export function jobsFor(user: Actor, lot?: Lot): JobName[] {
  return (Object.keys(jobs) as JobName[]).filter((name) => {
    const { right, appliesTo }: JobKind = jobs[name];
    return may(user, right) && (!lot || appliesTo?.(lot));
  });
}
