import * as z from "zod";
import { LOCALES } from "@/lib/i18n/locales";
import { email, error, idString, line, timeZone } from "./fields";

export const MIN_PASSWORD_LENGTH = 10;
const MAX_PASSWORD_LENGTH = 200;

/** Length is the only rule, as NIST advises: rules of composition make passwords worse. */
const newPassword = z.string().min(MIN_PASSWORD_LENGTH).max(MAX_PASSWORD_LENGTH);

export const setupSchema = z.strictObject({
  company: line(),
  timeZone,
  locale: z.enum(LOCALES).default("en"),
  adminName: line(),
  adminEmail: email,
  password: newPassword,
});

const givenPassword = z.string().min(1).max(MAX_PASSWORD_LENGTH);

export const signInSchema = z.strictObject({ email, password: givenPassword });

export const resetRequestSchema = z.strictObject({ email });

export const newPasswordSchema = z.strictObject({ password: newPassword });

export const passwordChangeSchema = z.strictObject({
  currentPassword: givenPassword,
  password: newPassword,
});

export const languageSchema = z.strictObject({ locale: z.enum(LOCALES) });

export const newTokenSchema = z.strictObject({
  name: line(100),
  readOnly: z.boolean().default(false),
  expiresInDays: z.number().int().min(1).max(3650).optional(),
});

export const tokenView = z.object({
  id: idString,
  name: z.string(),
  readOnly: z.boolean(),
  createdAt: z.iso.datetime(),
  expiresAt: z.iso.datetime().nullable(),
});
export type TokenView = z.infer<typeof tokenView>;

export const newTokenView = tokenView.extend({ token: z.string() });
export type NewTokenView = z.infer<typeof newTokenView>;

/** Without TLS anyone on the way could forge a sign-in, unless the provider is on this machine. */
const ISSUER = /^(https:\/\/[^\s/?#@]+|http:\/\/(localhost|127\.0\.0\.1)(:\d+)?)(\/[^\s?#]*)?$/;

export const providerSchema = z.strictObject({
  name: line(60),
  issuer: line(500).regex(ISSUER, error("auth.sso.issuerInvalid")),
  clientId: line(500),
  /** Left out to keep the one that is stored. */
  clientSecret: line(1_000).optional(),
});

export const passwordsSchema = z.strictObject({ passwords: z.boolean() });
