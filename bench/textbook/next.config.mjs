import { fileURLToPath } from "node:url";

/** @type {import("next").NextConfig} */
export default {
  serverExternalPackages: ["mariadb"],
  // It uses the portal's packages.
  turbopack: { root: fileURLToPath(new URL("../..", import.meta.url)) },
};
