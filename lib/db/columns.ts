const columns = new Map<string, string>();

/** The column of a model's field: `start_date` for `startDate`. */
export function columnOf(field: string): string {
  if (!columns.has(field)) {
    columns.set(
      field,
      field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
    );
  }
  return columns.get(field) as string;
}
