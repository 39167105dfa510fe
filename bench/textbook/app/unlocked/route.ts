import { submit } from "../../submit";

export const POST = (request: Request): Promise<Response> => submit(request, { lock: false });
