import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  devIndicators: false,
  images: { unoptimized: true },
  // `npm test` checks types once, for server and browser code together.
  typescript: { ignoreBuildErrors: true },
};

export default config;
