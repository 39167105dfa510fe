import { cookies } from "next/headers";

export const THEMES = ["system", "light", "dark"] as const;
export const THEME_COOKIE = "countersign.theme";

/** Kept per browser, since the right theme depends on the screen. */
export async function currentTheme(): Promise<(typeof THEMES)[number]> {
  const chosen = (await cookies()).get(THEME_COOKIE)?.value;
  return THEMES.find((theme) => theme === chosen) ?? "system";
}
