import { useState } from "react";
import { useBrowserValue } from "@/components/use-browser-value";

interface KeptState<T> {
  value: T;
  /** Whether it was found in the browser, left from an earlier visit. */
  isRestored: boolean;
  keep: (value: T) => void;
  /** Shows this value, and leaves nothing for the next visit. */
  forget: (value: T) => void;
  /** Undoes `forget`, unless a later value has been kept since. */
  keepAgain: () => void;
}

/** A browser may refuse storage, or have none left. The page then works without it. */
function withStorage<T>(work: (storage: Storage) => T): T | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

/** State that outlasts the page, in this browser. */
export function useKeptState<T>(key: string, initial: T): KeptState<T> {
  const [value, setValue] = useState(initial);
  const [isRestored, setRestored] = useState<boolean>();
  const isHydrated = useBrowserValue(() => true, false);
  if (isHydrated && isRestored === undefined) {
    const kept = withStorage((storage): T | null => JSON.parse(storage.getItem(key) ?? "null"));
    setRestored(!!kept);
    if (kept) setValue(kept);
  }

  return {
    value,
    isRestored: !!isRestored,
    keep(next) {
      setValue(next);
      withStorage((storage) => storage.setItem(key, JSON.stringify(next)));
    },
    forget(next) {
      setValue(next);
      setRestored(false);
      withStorage((storage) => storage.removeItem(key));
    },
    keepAgain() {
      withStorage((storage) => storage.setItem(key, storage.getItem(key) ?? JSON.stringify(value)));
    },
  };
}
