import type { Feature } from "../feature";
import { lotsRoute } from "./list";

export const lotSearch: Feature = { routes: [lotsRoute] };
