import { getOneEmployee, patchEmployee } from "@/lib/api/operations/people";
import { serve } from "@/lib/api/serve";

export const GET = serve(getOneEmployee);
export const PATCH = serve(patchEmployee);
