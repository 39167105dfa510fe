import { getAttendance } from "@/lib/api/operations/attendance";
import { serve } from "@/lib/api/serve";

export const GET = serve(getAttendance);
