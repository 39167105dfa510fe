import { getTokens, postToken } from "@/lib/api/operations/account";
import { serve } from "@/lib/api/serve";

export const GET = serve(getTokens);
export const POST = serve(postToken);
