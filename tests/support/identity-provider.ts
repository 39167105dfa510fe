import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import Provider from "oidc-provider";

const CLIENT = { clientId: "countersign", clientSecret: "a secret shared with the provider" };

/** A real OpenID Connect provider on loopback. Its one page asks whom to sign in as. */
export async function startIdentityProvider(redirectUri: string) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const unverified = new Set<string>();

  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: CLIENT.clientId,
        client_secret: CLIENT.clientSecret,
        redirect_uris: [redirectUri],
      },
    ],
    claims: { email: ["email", "email_verified"] },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_context, email) => ({
      accountId: email,
      claims: () => ({ sub: email, email, email_verified: !unverified.has(email) }),
    }),
  });
  const answerAsProvider = provider.callback();

  server.on("request", async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? "/", issuer);
    if (!pathname.startsWith("/interaction/")) return answerAsProvider(request, response);

    const accountId = searchParams.get("login");
    if (!accountId) {
      response.setHeader("content-type", "text/html");
      return response.end('<link rel="icon" href="data:,"><form><input name="login"></form>');
    }
    const grant = new provider.Grant({ accountId, clientId: CLIENT.clientId });
    grant.addOIDCScope("openid email");
    const result = { login: { accountId }, consent: { grantId: await grant.save() } };
    return provider.interactionFinished(request, response, result);
  });

  return {
    settings: { name: "Acme ID", issuer, ...CLIENT },
    unverified,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
