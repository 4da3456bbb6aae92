/** Highest first. A folder may import from its own layer and from those below it. */
const layers = [
  ["app"],
  ["components"],
  ["lib/cli", "lib/package"],
  ["lib/server"],
  ["lib/exchange", "lib/connectors"],
  ["lib/features"],
  ["lib/engine", "lib/sync", "lib/http"],
  ["lib/db"],
  ["lib/kernel"],
];

const anyOf = (folders) => `^(${folders.join("|")})/`;

module.exports = {
  forbidden: [
    ...layers.slice(1).map((folders, above) => ({
      name: "imports-point-down",
      severity: "error",
      from: { path: anyOf(folders) },
      to: { path: anyOf(layers.slice(0, above + 1).flat()) },
    })),
    {
      name: "browser-code-never-reaches-server-code",
      severity: "error",
      from: { path: "^(app|components|lib/sync/client|lib/kernel)/" },
      to: { path: "^lib/(db|engine|http|server|cli|sync/server)/|\\.sql$", reachable: true },
    },
    {
      name: "no-cycles-between-files",
      severity: "error",
      from: {},
      to: { circular: true },
    },
    {
      name: "no-cycles-between-features",
      severity: "error",
      scope: "folder",
      from: { path: "^lib/features/[^/]+$" },
      to: { path: "^lib/features/[^/]+$", circular: true },
    },
  ],
  options: {
    includeOnly: "^(app|components|lib)/",
    exclude: "\\.test\\.tsx?$|/testing/",
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
  },
};
