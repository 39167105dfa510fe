"use server";

import { action } from "@/app/_server";
import { changeCompanySettings } from "@/lib/company/settings";

export const saveCompany = action(async ({ actor, input }) => {
  await changeCompanySettings(actor, input);
  return { message: "people.company.saved" };
});
