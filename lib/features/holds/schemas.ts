import { lotsWithReasonInput } from "../lots/schemas";

export const holdInput = lotsWithReasonInput;
export const releaseInput = lotsWithReasonInput;

/** One hold on one lot, as `GET /api/holds` gives it. */
export interface Hold {
  id: string;
  lot: string;
  /** The container or split lot that it was placed on, if not this lot. */
  through: string | null;
  /** "manual" for one that `lot.release` may lift. */
  source: string;
  reason: string;
  placedBy: string;
  placedAt: string;
  open: boolean;
  releasedBy: string | null;
  releasedAt: string | null;
  releaseReason: string | null;
}
