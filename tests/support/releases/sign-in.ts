// The company's ways to sign in besides a password alone.
import { changeSignInMethods } from "@/lib/auth/methods";
import { signInWithClaims } from "@/lib/auth/provider-sign-in";
import { seal } from "@/lib/base/secret";
import { loadCompany } from "@/lib/company/company";
import { PASSWORD } from "../passwords";
import { withAuthenticator } from "../second-factor";
import type { Recording } from "./fixtures";
import type { Staff } from "./staff";

/** Stored directly, since saving a provider calls its issuer, and this one is a reserved name. */
function storeProvider(adminId: bigint): Promise<void> {
  const provider = {
    name: "Acme ID",
    issuer: "https://id.invalid",
    clientId: "countersign",
    sealedSecret: seal("oidc-client-secret", "a made-up secret"),
    proven: false,
  };
  return changeSignInMethods(adminId, () => ({ passwords: true, provider }));
}

export async function setUpSignIn(staff: Staff): Promise<Recording["signIn"]> {
  const admin = await staff.send("ada", "GET", "/me");
  await storeProvider(BigInt(admin.id));
  const subject = "account-of-sam";
  const claims = { sub: subject, email: "sam@example.com", email_verified: true };
  await signInWithClaims(await loadCompany(), claims);

  // The policy is lifted again, so that the admin's password is enough for the tests.
  for (const requiredFor of ["hr_and_admins", "nobody"]) {
    await staff.send("ada", "PUT", "/second-factor-policy", { requiredFor });
  }
  const { secret, recoveryCodes } = await withAuthenticator({ id: BigInt(String(staff.ids.tess)) });
  const account = { email: "tess@example.com", password: PASSWORD };
  return { subject, account, appSecret: secret, recoveryCode: String(recoveryCodes[0]) };
}
