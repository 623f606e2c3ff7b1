/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  // Otherwise `npm run dev` writes a file into the checkout.
  agentRules: false,
  // An open design asks for changes all the time, which would drown the log of `npm run dev`.
  logging: { incomingRequests: { ignore: [/\/changes\?/] } },
  // No page uses next/image, so its route, which fetches and decodes images, stays off.
  images: { unoptimized: true },
  // `npm test` runs tsc on its own.
  typescript: { ignoreBuildErrors: true },
};

export default config;
