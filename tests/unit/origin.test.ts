import { expect, test, vi } from "vitest";
import { isSameOrigin, requestOrigin, safePath } from "@/lib/auth/origin";

test("a return address on the portal is kept with its query", () => {
  expect(safePath("/approvals?view=done&q=a%20b")).toBe("/approvals?view=done&q=a%20b");
});

test.each([
  "https://other.example",
  "//other.example",
  "/\\other.example",
  "/\t/other.example",
  "/.//other.example",
  "/a/..//other.example",
  "javascript:alert(1)",
  "//",
  "",
  undefined,
  [["/a", "/b"]],
])("the return address %j leads home instead", (path) => {
  expect(safePath(path)).toBe("/");
});

test.each([
  [{ host: "10.0.0.5:3000" }, "http://10.0.0.5:3000"],
  [{ host: "hr.example.com" }, "https://hr.example.com"],
  [{ host: "app:3000", origin: "https://hr.example.com" }, "https://hr.example.com"],
  [
    { host: "app:3000", "x-forwarded-host": "people.example", "x-forwarded-proto": "https, http" },
    "https://people.example",
  ],
])("a request with %j was made on %s", (headers, origin) => {
  vi.stubEnv("COUNTERSIGN_URL", "https://hr.example.com");
  expect(requestOrigin(new Headers(headers))).toBe(origin);
});

test.each([
  ["https://hr.example.com", true],
  ["http://hr.example.com", false],
  ["https://wiki.example.com", false],
  ["null", false],
])("a write from %s is the portal's own: %s", (origin, expected) => {
  vi.stubEnv("COUNTERSIGN_URL", "https://hr.example.com");
  expect(isSameOrigin(new Headers({ host: "hr.example.com", origin }))).toBe(expected);
});
