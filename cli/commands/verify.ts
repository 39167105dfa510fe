import { defineCommand, runCommand, type DataOption } from "@/cli/command";
import { print } from "@/cli/output";
import { OperatorError } from "@/lib/operator-error";
import { CHECKS, verifyDatabase } from "@/lib/verify/verify";

export const verify = defineCommand(
  "verify",
  "check that the stored data keeps every rule; safe while the portal is in use",
).action((options: DataOption) =>
  runCommand(options, async () => {
    const { people, applications, faults } = await verifyDatabase();
    for (const name of Object.keys(CHECKS)) {
      const found = faults.filter(({ check }) => check === name);
      if (found.length === 0) print(`ok     ${name}`);
      for (const { fault } of found) print(`FAULT  ${name}: ${fault}`);
    }
    print(`Checked ${applications} applications of ${people} people.`);
    if (faults.length > 0) throw new OperatorError(`Faults found: ${faults.length}.`);
  }),
);
