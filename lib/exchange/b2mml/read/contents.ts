import type { EquipmentLevel } from "@/lib/features/equipment/schemas";
import type { OrderState } from "@/lib/features/orders/schemas";
import type { Place } from "../../definitions/plan";
import type { Time } from "../values";
import type { Amount, Described, Scope } from "./common";

export interface Identified {
  id: string;
  at: Place;
}

export interface EquipmentRecord extends Identified, Described {
  level?: EquipmentLevel;
  /** The id of the equipment that it is written inside. */
  parent?: string;
  scope: Scope[];
  /** Its scope came as a V0401 location, which senders also use for its own level. */
  isLocation: boolean;
}

export interface ClassRecord extends Identified {
  kind: "equipment" | "material";
  name?: string;
  parent?: string;
  members: string[];
}

export interface MaterialRecord extends Identified, Described {
  name?: string;
  lots: string[];
}

export interface LotRecord extends Identified, Described {
  material?: string;
  /** For a sublot, the id of its lot. */
  parent?: string;
  statuses: string[];
  location?: string;
  amounts: Amount[];
  header: Header;
}

export interface Requirement {
  material: string;
  name?: string;
  use: "made" | "used";
  amounts: Amount[];
  /** The line of its segment. */
  segment: number;
  at: Place;
}

export interface RequestRecord {
  id?: string;
  at: Place;
  requirements: Requirement[];
  end?: Time;
  equipment?: string;
  workflow?: string;
  state?: OrderState;
  header: Header;
}

/** What a schedule or an information block says of all its records. It can come after them. */
export interface Header {
  id?: string;
  end?: Time;
  equipment?: string;
  state?: OrderState;
  isCancelled?: boolean;
}

/** All that the documents of one import hold, in plain records. */
export class Contents {
  readonly equipment: EquipmentRecord[] = [];
  readonly classes: ClassRecord[] = [];
  readonly materials: MaterialRecord[] = [];
  readonly lots: LotRecord[] = [];
  readonly requests: RequestRecord[] = [];
}
