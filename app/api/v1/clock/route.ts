import { getOwnClock, postPunch } from "@/lib/api/operations/attendance";
import { serve } from "@/lib/api/serve";

export const GET = serve(getOwnClock);
export const POST = serve(postPunch);
