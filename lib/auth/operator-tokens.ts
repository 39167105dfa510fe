import { OperatorError } from "@/lib/base/operator-error";
import { loadCompany } from "@/lib/company/company";
import { transaction } from "@/lib/db/transaction";
import { isEmployed, toPerson } from "@/lib/people/person";
import { bySignInName } from "./accounts";
import { createToken } from "./tokens";

// Long enough for hundreds of people in one transaction.
const TIMEOUT_MS = 600_000;

/** A new API token for each address or employee number, or none at all if one is wrong. */
export function issueTokensTo(names: string[]): Promise<{ name: string; token: string }[]> {
  return transaction(
    async (tx) => {
      const company = await loadCompany(tx);
      const issued = [];
      for (const text of names) {
        const isAddress = text.includes("@");
        const name = isAddress ? text.trim().toLowerCase() : text.trim();
        const user = await tx.user.findFirst({
          where: bySignInName(name),
          include: { employee: true },
        });
        // MySQL also finds an address that differs in its accents.
        if (!user?.employee || (isAddress && user.email !== name)) {
          const what = isAddress ? "address" : "employee number";
          throw new OperatorError(`Nobody has the ${what} ${name}, so no token was made.`);
        }
        if (!isEmployed(toPerson(user.employee), company, new Date())) {
          throw new OperatorError(`${name} has left the company, so no token was made.`);
        }
        const { token } = await createToken(tx, user.id, { name: "Command line" });
        issued.push({ name, token });
      }
      return issued;
    },
    { timeoutMs: TIMEOUT_MS },
  );
}
