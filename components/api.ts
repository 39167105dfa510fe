import type { Failure } from "./form/result";

/** The API's refusal, in the reader's language. A `Form` shows it when its action throws one. */
export class ApiError extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.message);
    this.failure = failure;
  }
}

/** Calls a path under /api/v1 as the signed-in person. `json` is a body to send as JSON. */
export async function callApi<Result>(
  path: string,
  { json, ...init }: RequestInit & { json?: unknown } = {},
): Promise<Result> {
  const headers = new Headers(init.headers);
  headers.set("accept-language", document.documentElement.lang);
  if (json !== undefined) headers.set("content-type", "application/json");
  const body = json === undefined ? init.body : JSON.stringify(json);
  const method = init.method ?? (body ? "POST" : "GET");

  const response = await fetch(`/api/v1${path}`, { ...init, method, headers, body });
  if (response.status === 204) return undefined as Result;
  const answer = await response.json();
  if (response.ok) return answer;
  const { code, detail, errors, existingId } = answer;
  throw new ApiError({ code, message: detail, errors, existingId });
}
