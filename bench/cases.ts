import { archive } from "./archive";
import { audit } from "./audit";
import { backup } from "./backup";
import { bulkWork } from "./bulk-work";
import { emptyPull } from "./empty-pull";
import { importLinks } from "./import";
import { graphql } from "./graphql";
import { largePlant } from "./large-plant";
import { largeStart } from "./large-start";
import { recall } from "./recall";
import { reconnect } from "./reconnect";
import { runs } from "./runs";
import { soak } from "./soak";
import { station } from "./station";
import type { BenchCase } from "./support/case";
import { syncTablet } from "./sync-tablet";
import { trace } from "./trace";

/** In the order of the table. */
export const cases: BenchCase[] = [
  largeStart,
  bulkWork,
  importLinks,
  runs,
  audit,
  archive,
  largePlant,
  trace,
  recall,
  graphql,
  station,
  reconnect,
  syncTablet,
  emptyPull,
  backup,
  soak,
];
