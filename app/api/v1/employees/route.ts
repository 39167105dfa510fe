import { getEmployees, postEmployee } from "@/lib/api/operations/people";
import { serve } from "@/lib/api/serve";

export const GET = serve(getEmployees);
export const POST = serve(postEmployee);
