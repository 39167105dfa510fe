/** What a measure found, by name. The JSON line holds the figures of every measure, side by side. */
export type Figures = Record<string, unknown>;

export interface Bench {
  /** A database server that flushes every commit. A measure makes its own databases on it. */
  serverUrl: string;
  /** Another built checkout, whose pages are measured beside this one's. */
  against?: string;
  /** In place of the usual number, for the measures of pages. */
  rounds?: number;
  /** Progress, on stderr. */
  report(step: string): void;
  /** One line of the results, on stdout. */
  print(label: string, result: string): void;
}

export interface Measure {
  /** Part of every run, of `--all` too, or only when named by `--only`. */
  runs: "always" | "with all" | "when named";
  /** Throws if a counted request fails, or if `countersign verify` finds a fault. */
  run(bench: Bench): Promise<Figures>;
}
