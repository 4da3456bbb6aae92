import { z } from "zod";
import type { AnyTable, Change, Effect, PredictionContext, Predictor, View } from "./replica";

/** The tablet's side of an extension to another feature's commands. */
export interface PredictorExtension<Input = never> {
  types: readonly string[];
  /** The optional input fields that the server's extension adds. */
  input?: z.ZodRawShape;
  /** Some of those fields, filled from the view when the command is entered. */
  observe?(input: Input, view: View): Promise<object>;
  /**
   * Gives more changes, or throws `Refused`. `view` is still as it was before the command, and
   * `effect` is what has been predicted so far. Of two changes to one row, the later counts.
   */
  predict(input: Input, view: View, context: PredictionContext, effect: Effect): Promise<Change[]>;
}

export function extendPredictor(
  base: Predictor,
  extensions: readonly PredictorExtension[],
): Predictor {
  const own = extensions.filter(({ types }) => types.includes(base.type));
  const fields = Object.assign({}, ...own.map(({ input }) => input)) as z.ZodRawShape;
  return {
    ...base,
    input: base.input instanceof z.ZodObject ? base.input.safeExtend(fields) : base.input,
    async observe(input, view) {
      const seen = [];
      for (const each of [base, ...own]) seen.push(await each.observe?.(input as never, view));
      return Object.assign({}, ...seen) as object;
    },
    async predict(input, view, context) {
      let effect = await base.predict(input, view, context);
      for (const extension of own) {
        const more = await extension.predict(input as never, view, context, effect);
        effect = { ...effect, changes: [...effect.changes, ...more] };
      }
      return effect;
    },
  };
}

/** What one feature adds to a tablet. */
export interface TabletFeature {
  tables?: readonly AnyTable[];
  predictors?: readonly Predictor[];
  extensions?: readonly PredictorExtension[];
}
