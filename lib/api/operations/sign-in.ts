import {
  resetSecondFactor,
  unbindEveryone,
  unbindPerson,
  viewSignIn,
} from "@/lib/auth/manage-sign-in";
import { getSecondFactorPolicy, setSecondFactorPolicy } from "@/lib/auth/second-factor-policy";
import { secondFactorPolicySchema, signInView } from "@/lib/forms/account";
import { parseId } from "@/lib/forms/parse";
import { operation } from "../operation";

export const getPolicy = operation({
  method: "GET",
  path: "/second-factor-policy",
  summary: "Who must have a second factor to sign in with a password",
  result: secondFactorPolicySchema,
  run: ({ actor }) => getSecondFactorPolicy(actor),
});

export const putPolicy = operation({
  method: "PUT",
  path: "/second-factor-policy",
  summary: "Require a second factor. It holds for open sessions at once, and never for API tokens",
  body: secondFactorPolicySchema,
  idempotent: true,
  result: secondFactorPolicySchema,
  run: ({ actor, body, key }) => setSecondFactorPolicy(actor, body, key),
});

export const getSignIn = operation({
  method: "GET",
  path: "/employees/{id}/sign-in",
  summary:
    "Whether a person has a second factor, and the provider's account that they are bound to",
  result: signInView,
  run: ({ actor, params }) => viewSignIn(actor, parseId(params.id)),
});

export const deleteSecondFactor = operation({
  method: "DELETE",
  path: "/employees/{id}/second-factor",
  summary: "Remove someone else's second factor, and sign them out",
  idempotent: true,
  run: ({ actor, params, key }) => resetSecondFactor(actor, parseId(params.id), key),
});

export const deleteBinding = operation({
  method: "DELETE",
  path: "/employees/{id}/provider-binding",
  summary: "Unlink a person from their account at the single sign-on provider, and sign them out",
  idempotent: true,
  run: ({ actor, params, key }) => unbindPerson(actor, parseId(params.id), key),
});

export const deleteBindings = operation({
  method: "DELETE",
  path: "/provider-bindings",
  summary: "Unlink everyone from their accounts at the single sign-on provider",
  idempotent: true,
  run: ({ actor, key }) => unbindEveryone(actor, key),
});
