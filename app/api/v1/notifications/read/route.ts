import { postAllRead } from "@/lib/api/operations/notifications";
import { serve } from "@/lib/api/serve";

export const POST = serve(postAllRead);
