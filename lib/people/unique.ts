import { breaksUniqueKey } from "@/lib/db/errors";
import { duplicateField } from "@/lib/refusal";

/**
 * Pass it to a write's `catch`: it turns a broken unique key into a refusal. A check before the
 * write could lose a race.
 */
export function refuseIfTaken(error: unknown): never {
  if (breaksUniqueKey(error, "email")) throw duplicateField("email", "people.refusals.emailTaken");
  if (breaksUniqueKey(error, "number_key")) {
    throw duplicateField("employeeNumber", "people.refusals.numberTaken");
  }
  if (breaksUniqueKey(error, "id_hash")) {
    throw duplicateField("idNumber", "people.refusals.idNumberTaken");
  }
  if (breaksUniqueKey(error, "name_key")) {
    throw duplicateField("name", "people.refusals.departmentTaken");
  }
  throw error;
}
