// The content security policy needs a nonce for each request, so it is in
// lib/runtime/http/page-headers.ts.
const SECURITY_HEADERS = {
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
  "referrer-policy": "same-origin",
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  "permissions-policy": "camera=(), microphone=(), geolocation=()",
};

/** @type {import("next").NextConfig} */
export default {
  poweredByHeader: false,
  images: { unoptimized: true },
  // Types are checked by `npm test`; a first start should not wait for that.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["mariadb", "nodemailer", "date-holidays"],
  // All that next-intl's plugin would do here, without loading its compiler at every start.
  turbopack: { resolveAlias: { "next-intl/config": "./lib/web/i18n.ts" } },
  experimental: {
    authInterrupts: true,
    // Loading every page at once would hold up the first requests after each start.
    preloadEntriesOnStart: false,
    // Files go to the API, which has a limit for each kind.
    serverActions: { bodySizeLimit: "1mb" },
  },
  headers: async () => [
    {
      source: "/:path*",
      headers: Object.entries(SECURITY_HEADERS).map(([key, value]) => ({ key, value })),
    },
  ],
};
