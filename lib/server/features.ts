import { commands } from "@/lib/features/commands/feature";
import { equipment } from "@/lib/features/equipment/feature";
import type { Feature } from "@/lib/features/feature";
import { genealogy } from "@/lib/features/genealogy/feature";
import { identity } from "@/lib/features/identity/feature";
import { lots } from "@/lib/features/lots/feature";
import { masterData } from "@/lib/features/master-data/feature";
import { materials } from "@/lib/features/materials/feature";
import { operations } from "@/lib/features/operations/feature";
import { runs } from "@/lib/features/runs/feature";
import { shipping } from "@/lib/features/shipping/feature";
import { units } from "@/lib/features/units/feature";
import syncTables from "@/lib/sync/server/migrations/sync-1.sql";
import { syncRoutes } from "@/lib/sync/server/routes";
import { healthRoute } from "./health";

/** Each comes after those that it builds on, since migrations and routines run in this order. */
const subjects: Feature[] = [
  commands,
  masterData,
  identity,
  units,
  materials,
  equipment,
  lots,
  genealogy,
  operations,
  runs,
  shipping,
];

export const features: Feature[] = [
  ...subjects,
  {
    migrations: [syncTables],
    routes: [healthRoute, ...syncRoutes(subjects.flatMap(({ feeds = [] }) => feeds))],
  },
];
