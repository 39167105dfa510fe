import { getDepartments, postDepartment } from "@/lib/api/operations/organisation";
import { serve } from "@/lib/api/serve";

export const GET = serve(getDepartments);
export const POST = serve(postDepartment);
