import type { Feature } from "../feature";
import { reviewRoute } from "./list";

export const review: Feature = {
  rights: { "review.read": ["supervisor", "quality"] },
  routes: [reviewRoute],
};
