// The reporting line as it would stand after the whole file, in time linear in its size.
import { findInBatches } from "@/lib/db/batches";
import { isEmployed, toPerson } from "@/lib/people/person";
import type { Planning } from "../importer";
import { nameManagers } from "./name-managers";
import type { Ref, Step } from "./step";

interface Place {
  name: string;
  stays: boolean;
  above: Ref | null;
  step?: Step;
}

type Chart = Map<Ref | null, Place>;

/** The file's people and everyone above them, a level to a statement. */
async function drawChart(
  planning: Planning,
  steps: Step[],
  named: Map<Step, Ref | null>,
): Promise<Chart> {
  const { from, company, now } = planning;
  const chart: Chart = new Map();
  for (const step of steps) {
    const above = (named.has(step) ? named.get(step) : step.person?.managerId) ?? null;
    chart.set(step.ref, { name: step.name, stays: step.stays, above, step });
  }

  const isMissing = (ref: Ref | null | undefined): ref is bigint =>
    typeof ref === "bigint" && !chart.has(ref);
  let missing = [...named.values(), ...steps.map(({ person }) => person?.managerId)].filter(
    isMissing,
  );
  while (missing.length > 0) {
    const rows = await findInBatches(missing, (ids) =>
      from.employee.findMany({ where: { id: { in: ids } } }),
    );
    for (const row of rows) {
      const stays = isEmployed(toPerson(row), company, now);
      chart.set(row.id, { name: row.name, stays, above: row.managerId });
    }
    missing = rows.map(({ managerId }) => managerId).filter(isMissing);
  }
  return chart;
}

function rejectLoop({ findings }: Planning, chart: Chart, loop: Place[]): void {
  for (const { step, above } of loop) {
    if (!step || above === step.person?.managerId) continue;
    findings.reject(step.entry.row, "manager_email", {
      key: loop.length === 1 ? "people.refusals.ownManager" : "people.refusals.reportingLoop",
      values: { name: chart.get(above)?.name ?? "" },
    });
  }
}

/** Every place after the one above it. A line that comes back on itself is rejected. */
function fromTheTop(planning: Planning, chart: Chart): Place[] {
  const seen = new Set<Place>();
  return [...chart.values()].flatMap((start) => {
    const line: Place[] = [];
    let place: Place | undefined = start;
    for (; place && !seen.has(place); place = chart.get(place.above)) {
      seen.add(place);
      line.push(place);
    }
    const loopStart = place ? line.indexOf(place) : -1;
    if (loopStart >= 0) rejectLoop(planning, chart, line.slice(loopStart));
    return line.reverse();
  });
}

/**
 * Sets `manager` on each step whose manager changes, and returns the steps with every manager
 * ahead of their reports. A leaver's reports go to the next manager up, as when someone leaves.
 */
export async function planReportingLines(planning: Planning, steps: Step[]): Promise<Step[]> {
  const named = await nameManagers(planning, steps);
  const chart = await drawChart(planning, steps, named);
  const places = fromTheTop(planning, chart);

  const managers = new Map<Place, Ref | null>();
  for (const place of places) {
    const above = chart.get(place.above);
    const ref = !above || above.stays ? place.above : (managers.get(above) ?? null);
    managers.set(place, ref);

    const { step } = place;
    const stored = step?.person?.managerId ?? null;
    if (!step || place.above === stored || ref === stored) continue;
    step.manager = { ref, name: chart.get(ref)?.name, formerly: chart.get(stored)?.name };
  }
  return places.flatMap(({ step }) => step ?? []);
}
