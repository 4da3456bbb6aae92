import { defineConfig } from "vitest/config";
import { sqlModule } from "./scripts/sql-loader.mjs";

export default defineConfig({
  resolve: {
    alias: {
      "@": import.meta.dirname,
      // Vite would pick its other build than Node.js gives graphql-yoga, and the two do not mix.
      graphql: "graphql/index.js",
    },
  },
  plugins: [
    {
      name: "sql",
      transform: (text, file) => (file.endsWith(".sql") ? sqlModule(file, text) : undefined),
    },
  ],
  test: {
    include: ["{lib,components}/**/*.test.{ts,tsx}"],
    globalSetup: "lib/testing/start-database.ts",
    setupFiles: "lib/testing/remember-hashes.ts",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    // Each file has a database of its own, and loading every feature again for each is slow.
    isolate: false,
  },
});
