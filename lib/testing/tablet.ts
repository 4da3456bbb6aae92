import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { predictors, tables } from "../features/tablet";
import { record } from "../sync/client/record";
import { syncOnce } from "../sync/client/sender";
import { openStorage } from "../sync/client/storage";
import { viewOf } from "../sync/client/view";

/** The real sync client on an in-memory IndexedDB, logged in as `person` from `plant.person`. */
export async function testTablet(plant, person) {
  const { user } = await person.get("/api/session");
  const tablet = { storage: openStorage(randomUUID()), tables, predictors };
  const network = (path, init) =>
    fetch(plant.url + path, { ...init, headers: { ...init.headers, ...person.credentials } });
  const sync = (through = network) => syncOnce(tablet, through, user.id);
  await sync();
  return {
    ...tablet,
    user,
    network,
    sync,
    view: viewOf(tablet.storage),
    record: (predictor, input) => record(tablet, user, predictor, input),
    states: async () => (await tablet.storage.outbox.toArray()).map(({ state }) => state),
  };
}
