import type { z } from "zod";
import { refusal, type MessageValues, type Refusal } from "@/lib/kernel/errors";

/** One kind of row that a tablet keeps. The server fills it through the feed of the same name. */
export interface Table<Row, Index extends string = never> {
  name: string;
  key(row: Row): string;
  /** Each gives the value to find a row by, or null to leave it out. */
  indexes?: Record<Index, (row: Row) => string | null>;
  /** For rows that leave the scope by age alone, which no change on the server announces. */
  isStale?(row: Row, now: Date): boolean;
}

export type AnyTable = Table<never, string> | Table<never>;

export function defineTable<Row, Index extends string = never>(
  table: Table<Row, Index>,
): Table<Row, Index> {
  return table;
}

/** `pending` marks a row that shows the effect of a command which the server has yet to confirm. */
export type Viewed<Row> = Row & { pending?: true };

/** The replica plus the predicted effect of the commands that it does not yet contain. */
export interface View {
  get<Row>(table: Pick<Table<Row>, "name" | "key">, key: string): Promise<Viewed<Row> | undefined>;
  all<Row>(table: Pick<Table<Row>, "name" | "key">): Promise<Viewed<Row>[]>;
  find<Row, Index extends string>(
    table: Table<Row, Index>,
    index: NoInfer<Index>,
    value: string,
    options?: { prefix?: boolean; limit?: number },
  ): Promise<Viewed<Row>[]>;
}

/** A row as it will be, or null where it will leave the replica. */
export interface Change {
  table: string;
  key: string;
  value: unknown;
}

export function put<Row>(table: Pick<Table<Row>, "name" | "key">, row: Viewed<Row>): Change {
  const { pending, ...value } = row;
  return { table: table.name, key: table.key(row), value };
}

export interface Effect {
  changes: Change[];
  /** Fills the message `outbox.<type>`, which says what was done in the operator's words. */
  summary: MessageValues;
}

/** Thrown by a predictor, with the code and rows that the server would answer. */
export class Refused extends Error {
  readonly refusal: Refusal;

  constructor(code: string, ...rows: MessageValues[]) {
    super(code);
    this.refusal = refusal(code, ...rows);
  }
}

export function refuseIf(problem: Refusal | undefined): void {
  if (problem) throw new Refused(problem.code, ...problem.rows);
}

export interface PredictionContext {
  commandId: string;
  time: string;
  authorName: string;
}

/**
 * Says what a command will do to the replica, or throws `Refused`. It only reads
 * `view`, and awaits nothing else, because it runs inside an IndexedDB transaction.
 */
export interface Predictor<Input = unknown, Sent = unknown> {
  type: string;
  version: number;
  right: string;
  input: z.ZodType<Input, Sent>;
  /** Fields that say what the tablet saw, sent with the input. It does not refuse. */
  observe?(input: Input, view: View): Promise<object>;
  /** Where it gives a refusal, the command is recorded only straight after a successful sync. */
  refusalOffline?(input: Input, view: View): Promise<Refusal | undefined>;
  predict(input: Input, view: View, context: PredictionContext): Promise<Effect>;
}

export function definePredictor<Input, Sent>(
  predictor: Omit<Predictor<Input, Sent>, "version"> & { version?: number },
): Predictor<Input, Sent> {
  return { version: 1, ...predictor };
}
