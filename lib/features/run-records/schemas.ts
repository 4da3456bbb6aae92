import type { RunContent } from "../signatures/content";
import type { OutputSummary, RequestState, SignatureRequest } from "../signatures/schemas";

export interface RunSummary {
  id: string;
  name: string | null;
  equipment: string | null;
  status: RunContent["status"];
  beganAt: string;
  begunBy: string;
  outputs: OutputSummary;
  signOff: RequestState | null;
}

export interface RunState {
  status: RunContent["status"];
  /** Null until the run ends, and for an operation that needs none. */
  signOff: SignatureRequest | null;
}

export interface RunRecord extends RunState {
  run: RunContent;
}
