import type { Outline } from "../outline";

export interface Revised {
  code: string;
  version: number;
  name?: string;
}

/** How to show one kind of revision, and what saves it again. */
export interface Subject {
  outline(record: Revised): Outline;
  definition(record: Revised): object;
}
