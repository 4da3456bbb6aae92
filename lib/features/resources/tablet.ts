import type { PredictorExtension, TabletFeature } from "@/lib/sync/predictor-extension";
import { defineTable, Refused } from "@/lib/sync/replica";
import { equipmentNamed } from "../equipment/replica";
import type { ResourceStatus } from "./schemas";

interface ResourceState {
  /** The equipment's. */
  id: string;
  condition: Exclude<ResourceStatus, "reserved">;
  reservation: { holder: string; until: string } | null;
}

export const resourceStateTable = defineTable<ResourceState>({
  name: "resourceStates",
  key: ({ id }) => id,
});

const refuseUnavailable: PredictorExtension<{ equipment: string }> = {
  types: ["run.begin"],
  async predict({ equipment }, view, { time, authorName }) {
    const station = await equipmentNamed(view, equipment);
    const state = station && (await view.get(resourceStateTable, station.id));
    if (!state) return [];
    const { path } = station;
    const { condition: status, reservation } = state;
    // The server tells apart two people of one name.
    const isAnothers = reservation && reservation.holder !== authorName;
    if (isAnothers && Date.parse(reservation.until) > Date.parse(time)) {
      throw new Refused("equipment.reserved", { path, who: reservation.holder });
    }
    if (status === "down" || status === "maintenance") {
      throw new Refused("equipment.unavailable", { path, status });
    }
    return [];
  },
};

export const resourcesOnTablet: TabletFeature = {
  tables: [resourceStateTable],
  extensions: [refuseUnavailable],
};
