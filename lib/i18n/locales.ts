export const LOCALES = ["en", "zh"] as const;
export type Locale = (typeof LOCALES)[number];

/** Each in its own language, so that someone lost in another can find theirs. */
export const LANGUAGE_NAMES: Record<Locale, string> = { en: "English", zh: "简体中文" };

/** The regional conventions that dates and numbers are written in. */
export const FORMAT_LOCALES: Record<Locale, string> = { en: "en-GB", zh: "zh-CN" };

/** The first supported language of a tag, or of an `Accept-Language` header. */
export function matchLocale(preferences: string | null | undefined): Locale | undefined {
  const languages = (preferences ?? "").split(",").map((tag) => tag.trim().split(/[-;]/)[0]);
  return languages.find((language): language is Locale => LOCALES.includes(language as Locale));
}
