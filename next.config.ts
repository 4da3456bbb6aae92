import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  devIndicators: false,
  images: { unoptimized: true },
  // Pages are static, so the server has no use for their code.
  experimental: { preloadEntriesOnStart: false },
  // `npm test` checks types once, for server and browser code together.
  typescript: { ignoreBuildErrors: true },
};

export default config;
