import { OperatorError } from "@/lib/operator-error";

/** A whole number from the environment. A mistyped one is refused, not ignored. */
export function countSetting(name: string, fallback: number, least = 1): number {
  const text = process.env[name];
  if (!text) return fallback;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new OperatorError(`${name} is "${text}": set it to a whole number, at least ${least}.`);
}

/** COUNTERSIGN_URL, without a closing slash. */
export function configuredUrl(): string | undefined {
  const text = process.env.COUNTERSIGN_URL;
  if (!text) return undefined;
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new OperatorError(
    `COUNTERSIGN_URL is "${text}": set it to an address with no path, like https://hr.example.com.`,
  );
}

/** Where a browser on this machine finds a server that listens there. */
export function localUrl(host: string, port: number): string {
  if (host === "0.0.0.0" || host === "::") return `http://localhost:${port}`;
  return `http://${host.includes(":") ? `[${host}]` : host}:${port}`;
}
