import type { BalanceView } from "@/lib/forms/leave-balances";

export interface FieldsProps {
  /** What the fields start with, by the names of the details: from the address, or as returned. */
  values: Partial<Record<string, string>>;
  /** The leave types on offer. Only the leave form is given any. */
  leaveTypes: Pick<BalanceView, "leaveType" | "name" | "available">[];
  /** The name that goes with `values.managerId`. */
  managerName?: string;
}
