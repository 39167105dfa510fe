/** A result, for a person or a pipe. */
export function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

/** Progress, warnings and errors. */
export function report(line: string): void {
  process.stderr.write(`${line}\n`);
}
