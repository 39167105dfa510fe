import { deleteWebhook, getWebhook, putWebhook } from "@/lib/api/operations/webhooks";
import { serve } from "@/lib/api/serve";

export const GET = serve(getWebhook);
export const PUT = serve(putWebhook);
export const DELETE = serve(deleteWebhook);
