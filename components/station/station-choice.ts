import { createRememberedStore } from "../data/store";

/** The id of the equipment that this tablet stands at. */
export const stationStore = createRememberedStore<string>("lotline.station");
