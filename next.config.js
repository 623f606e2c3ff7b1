/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  // `npm test` runs tsc on its own.
  typescript: { ignoreBuildErrors: true },
};

export default config;
