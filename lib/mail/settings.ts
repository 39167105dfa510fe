import { portalUrl } from "@/lib/portal-url";

export function isMailConfigured(): boolean {
  return Boolean(process.env.SMTP_URL);
}

/** `SMTP_URL`, unless it is missing or is not the address of a mail server. */
export function smtpUrl(): URL | undefined {
  const url = URL.parse(process.env.SMTP_URL ?? "");
  return url?.hostname && /^smtps?:$/.test(url.protocol) ? url : undefined;
}

export function mailDomain(): string {
  const { hostname } = new URL(portalUrl("/"));
  const isIpAddress = /^[\d.]+$|^\[/.test(hostname);
  return isIpAddress ? "localhost" : hostname;
}

export function senderAddress(): string {
  return process.env.SMTP_FROM || `countersign@${mailDomain()}`;
}
