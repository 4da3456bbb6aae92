/** A lot that passed a step after its timer had run out. */
export interface Overrun {
  position: string;
  time: string;
  run: string;
  lot: string;
  timer: string;
  step: string;
  latest: string;
  held: boolean;
  isReversed: boolean;
}
