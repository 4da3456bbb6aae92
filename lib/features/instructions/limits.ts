export const instructionLimits = {
  fieldsPerItem: 50,
  choicesPerField: 50,
  instructionsPerOperation: 20,
  /** Every tablet keeps every picture that is in use. */
  pictureBytes: 512 * 1024,
} as const;
