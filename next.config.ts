import type { NextConfig } from "next";

interface Chunk {
  name?: string | null;
  runtime: unknown;
  canBeInitial(): boolean;
}

interface Graph {
  chunkGraph: { getModuleChunks(module: object): Chunk[] };
}

interface WebpackConfig {
  optimization: { splitChunks?: false | { cacheGroups?: object } };
}

/**
 * Every page loads the root layout, so what that needs goes into one file. Webpack would otherwise
 * copy its small modules into each page, error page and inner layout.
 */
const shell = {
  name: "shell",
  type: /^(javascript|json)/,
  test: (module: object, { chunkGraph }: Graph) =>
    chunkGraph.getModuleChunks(module).some(({ name }) => name === "app/layout"),
  // A worker has a runtime of its own, and must not have to load the shell.
  chunks: (chunk: Chunk) =>
    chunk.canBeInitial() ? Boolean(chunk.name?.startsWith("app/")) : chunk.runtime === "webpack",
  enforce: true,
  priority: 20,
};

const config: NextConfig = {
  poweredByHeader: false,
  devIndicators: false,
  images: { unoptimized: true },
  // Pages are static, so the server has no use for their code.
  experimental: { preloadEntriesOnStart: false },
  // `npm test` checks types once, for server and browser code together.
  typescript: { ignoreBuildErrors: true },
  webpack(webpack: WebpackConfig, { dev, isServer }) {
    const { splitChunks } = webpack.optimization;
    if (splitChunks && !dev && !isServer) {
      splitChunks.cacheGroups = { ...splitChunks.cacheGroups, shell };
    }
    return webpack;
  },
  // Without this, Turbopack refuses to run beside a webpack setting.
  turbopack: {},
};

export default config;
