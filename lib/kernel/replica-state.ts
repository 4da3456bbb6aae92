/** How a read replica of the database stands. */
export interface ReplicaState {
  /** Unusable if it does not answer, or is no standby of this database. */
  state: "current" | "behind" | "unusable";
  /** The age of the oldest command that it lacks. */
  lagSeconds: number | null;
}
