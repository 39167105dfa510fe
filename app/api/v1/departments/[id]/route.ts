import { deleteDepartment, patchDepartment } from "@/lib/api/operations/organisation";
import { serve } from "@/lib/api/serve";

export const PATCH = serve(patchDepartment);
export const DELETE = serve(deleteDepartment);
