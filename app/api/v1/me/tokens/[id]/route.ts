import { deleteToken } from "@/lib/api/operations/account";
import { serve } from "@/lib/api/serve";

export const DELETE = serve(deleteToken);
