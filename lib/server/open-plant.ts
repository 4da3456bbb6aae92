import { listenForChanges } from "@/lib/db/changes";
import { migrate } from "@/lib/db/migrate";
import { openDatabase, type DataLocation } from "@/lib/db/open";
import type { Definitions } from "@/lib/engine/compiler/compile";
import { startEngine } from "@/lib/engine/engine";
import { extended } from "@/lib/engine/extension";
import type { Plant } from "@/lib/engine/plant";
import { refuseUnfinishedRestore } from "@/lib/features/backups/copy/empty-folder";
import type { Feature } from "@/lib/features/feature";
import { guarding } from "@/lib/features/signatures/guards";
import { builtInRoles, everyRight } from "@/lib/kernel/actor";
import { features as builtInFeatures } from "./features";
import { blameModule } from "./own-commands/check";
import { loadOwnModules } from "./own-commands/load";
import { backUpBeforeUpgrade } from "./backups/upgrade-backup";
import { loadTranslations, wordingWith } from "./wording";

export interface PlantOptions extends DataLocation {
  features?: readonly Feature[];
  /** Drops the functions that other versions of Lotline compiled. */
  replaceFunctions?: boolean;
}

/** Opens the database, brings it up to date and starts the engine. */
export async function openPlant(options: PlantOptions): Promise<Plant> {
  const { features: builtIn = builtInFeatures, folder } = options;
  refuseUnfinishedRestore(folder);
  const own = await loadOwnModules(folder, builtIn);
  const features: Feature[] = [...builtIn, ...own];
  const translations = await loadTranslations(folder);
  const database = await openDatabase(options);
  try {
    await migrate(
      database,
      features.flatMap(({ migrations = [] }) => migrations),
      () => backUpBeforeUpgrade({ database, folder }),
    );
    const engine = await startEngine(database, definitionsOf(features), options).catch(
      async (error: unknown) => {
        await blameModule(database, own);
        throw error;
      },
    );
    const changes = listenForChanges(database);
    return {
      database,
      engine,
      folder,
      builtInRights: rightsByRole(features),
      rights: features.flatMap(({ rights = {} }) => Object.keys(rights)),
      translations,
      wording: wordingWith(
        own.map(({ messages }) => messages),
        translations,
      ),
      onChange: changes.subscribe,
      async close() {
        await changes.close();
        await database.close();
      },
    };
  } catch (error) {
    await database.close();
    throw error;
  }
}

export function definitionsOf(features: readonly Feature[]): Definitions {
  const guards = guarding(features, rightsByRole(features));
  const extensions = [...features, guards].flatMap(({ extensions = [] }) => extensions);
  return {
    commands: features.flatMap(({ commands = [] }) =>
      commands.map((command) => extended(command, extensions)),
    ),
    locks: features.flatMap(({ locks = [] }) => locks),
    routines: [guards, ...features].flatMap(({ routines = [] }) => routines),
  };
}

function rightsByRole(features: readonly Feature[]): Record<string, string[]> {
  const grants = features.flatMap(({ rights = {} }) => Object.entries(rights));
  return Object.fromEntries(
    builtInRoles.map((role) => [
      role,
      role === "admin"
        ? [everyRight]
        : grants.filter(([, roles]) => roles.includes(role)).map(([right]) => right),
    ]),
  );
}
