export interface FieldsProps {
  /** What the fields start with, by the names of the details: from the address, or as returned. */
  values: Partial<Record<string, string>>;
  /** Whom it is for, should the fields need to read something about them. */
  applicantId: string;
  /** The name that goes with `values.managerId`. */
  managerName?: string;
}
