import { postAttachment } from "@/lib/api/operations/attachments";
import { serve } from "@/lib/api/serve";

export const POST = serve(postAttachment);
