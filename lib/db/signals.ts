import { channel } from "node:diagnostics_channel";

/** What transactions tell whoever measures them. */
interface Signals {
  /** From asking for a person's lock, the queue in this process included, to having it. */
  lockWait: { seconds: number };
  /** From having it to the end of the transaction. */
  lockHold: { seconds: number };
  deadlockRetry: object;
  refusal: { code: string };
}

// Node's channels are shared by all the bundles in a process, and cost nothing unheard.
export function signal<Name extends keyof Signals>(name: Name, message: Signals[Name]): void {
  channel(`countersign.${name}`).publish(message);
}

// Node keeps a channel only while something refers to it.
const heard = new Set<object>();

export function onSignal<Name extends keyof Signals>(
  name: Name,
  listener: (message: Signals[Name]) => void,
): void {
  const source = channel(`countersign.${name}`);
  source.subscribe((message) => listener(message as Signals[Name]));
  heard.add(source);
}
