import { startServers } from "@/tests/support/command";
import { PASSWORD, withPassword } from "@/tests/support/passwords";
import { signInByForm } from "./support/sign-in";
import { expect, test } from "./support/test";
import { startTlsProxy } from "./support/tls-proxy";

test.use({ ignoreHTTPSErrors: true });

test("behind a TLS proxy, two processes take turns at one person's requests", async ({
  page,
  context,
  team,
}) => {
  const { email } = await withPassword(team.employee);
  const proxy = await startTlsProxy();
  const env = { COUNTERSIGN_URL: proxy.url, COUNTERSIGN_LOG_LEVEL: "info" };
  const servers = await startServers(2, { env });
  proxy.upstreams.push(...servers.map(({ url }) => url));

  try {
    const response = await page.goto(`${proxy.url}/account/tokens`);
    expect(response.headers()["strict-transport-security"]).toContain("max-age");
    await signInByForm(page, email, PASSWORD);
    await expect(page).toHaveURL(`${proxy.url}/account/tokens`);
    const session = (await context.cookies()).find(({ name }) => name.endsWith(".session"));
    expect(session).toMatchObject({ secure: true, httpOnly: true });

    await page.getByLabel("Name").fill("Payroll");
    await page.getByRole("button", { name: "Create token" }).click();
    await expect(page.getByRole("main").getByText("Payroll").first()).toBeVisible();

    await page.getByRole("button", { name: "Sign out" }).click();
    await expect(page).toHaveURL(`${proxy.url}/sign-in`);
    for (const { output } of servers) expect(output.stderr).toContain('"status":200');
  } finally {
    await page.close();
    proxy.close();
    await Promise.all(servers.map((server) => server.stop()));
  }
});
