/** Every stated limit. `docs/limits.md` quotes them, and a test keeps the two equal. */
export const limits = {
  nameLength: 120,
  textLength: 2_000,
  quantityDigits: 18,
  quantityDecimals: 12,
  requestBytes: 32 * 1024 * 1024,
  openRequestBytes: 16 * 1024,
  jsonDepth: 32,
  commandsPerRequest: 5_000,
  /** Locks last until commit, and PostgreSQL slows down past 64 writing savepoints. */
  commandsPerTransaction: 50,
  lotsPerList: 200_000,
  refusalRows: 20,
  /** A list longer than this is planned for its real size instead of from the plan cache. */
  smallSetRows: 200,
  pageRows: 1_000,
  pullRows: 2_000,
  pushCommands: 50,
  slotsPerOperation: 50,
  equipmentDepth: 8,
  passwordMinLength: 10,
  passwordMaxLength: 200,
} as const;
