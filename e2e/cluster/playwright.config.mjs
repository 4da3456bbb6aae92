export default {
  testDir: ".",
  testMatch: "*.cluster.ts",
  outputDir: "../../test-results/cluster",
  reporter: "list",
  timeout: 900_000,
  expect: { timeout: 60_000 },
};
