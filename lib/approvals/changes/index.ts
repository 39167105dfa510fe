import type { Verb, VerbInput } from "@/lib/forms/application";
import type { Act, Change } from "../change";
import { requestCancellation } from "./cancel";
import { close } from "./close";
import { comment } from "./comment";
import { decide } from "./decide";
import { reassign } from "./move";
import { resubmit } from "./resubmit";
import { withdraw } from "./withdraw";

/** What each verb does to an application that has passed `assertMayAct`. */
export const CHANGES: { [V in Verb]: (act: Act<VerbInput<V>>) => Promise<Change> } = {
  approve: (act) => decide("approve", act),
  reject: (act) => decide("reject", act),
  return: (act) => decide("return", act),
  withdraw,
  resubmit,
  cancel: requestCancellation,
  close,
  reassign,
  comment,
};
