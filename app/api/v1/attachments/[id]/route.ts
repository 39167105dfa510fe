import { getAttachment } from "@/lib/api/operations/attachments";
import { serve } from "@/lib/api/serve";

export const GET = serve(getAttachment);
