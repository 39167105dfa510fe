import { readFileSync } from "node:fs";
import lucide from "@iconify-json/lucide/icons.json";
import { expect, test } from "vitest";
import { inPackage } from "@/lib/base/package-root";

// The build only warns of a name that it does not know, and the page would show a solid square.
test("every icon names a shape that the set has", () => {
  const source = readFileSync(inPackage("components/ui/icons.tsx"), "utf8");
  const names = [...source.matchAll(/icon\("icon-\[lucide--(.*)\]"\)/g)].map(([, name]) => name);

  expect(names).toHaveLength(source.split("export const").length - 1);
  expect(names.filter((name) => !(name in lucide.icons || name in lucide.aliases))).toEqual([]);
});
