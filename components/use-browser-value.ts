import { useSyncExternalStore } from "react";

const neverChanges = () => (): void => {};

/** What only the browser knows. Until the page is hydrated, it is what the server assumed. */
export function useBrowserValue<Value>(read: () => Value, onServer: Value): Value {
  return useSyncExternalStore(neverChanges, read, () => onServer);
}
