import * as z from "zod";
import { id, idString, line } from "./fields";

export const departmentName = line(120);

export const newDepartmentForm = z.strictObject({ name: departmentName, headId: id.nullish() });

export const departmentChangesForm = newDepartmentForm.partial();

export const departmentView = z.object({
  id: idString,
  name: z.string(),
  headId: idString.nullable(),
  headName: z.string().nullable(),
});

export type DepartmentView = z.output<typeof departmentView>;
