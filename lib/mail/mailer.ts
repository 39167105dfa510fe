import { loadCompany, type Company } from "@/lib/company/company";
import type { Claimed, Failures } from "@/lib/outbox/claim";
import type { Handler } from "@/lib/outbox/handler";
import { loadAddressees } from "./addressees";
import type { Letter } from "./letter";
import { sendLetters } from "./smtp";

interface Mailing<Payload> {
  recipientOf(payload: Payload): string;
  /** Nothing, if there is no longer anything to say. */
  write(message: Claimed<Payload>, company: Company): Promise<Omit<Letter, "to"> | undefined>;
}

/** An outbox handler that sends one letter for each message. */
export function mailer<Payload>(mailing: Mailing<Payload>): Handler<Payload> {
  return {
    batchSize: 30,
    async handle({ messages, now, signal }) {
      const company = await loadCompany();
      const recipientIds = messages.map(({ payload }) => mailing.recipientOf(payload));
      const addressees = await loadAddressees(company, recipientIds, now);

      const letters = new Map<bigint, Letter>();
      for (const message of messages) {
        const to = addressees.get(mailing.recipientOf(message.payload));
        const letter = to && (await mailing.write(message, company));
        if (to && letter) letters.set(message.id, { ...letter, to });
      }

      const results = await sendLetters(company, [...letters.values()], signal);
      const failures: Failures = new Map();
      [...letters.keys()].forEach((id, index) => {
        const failure = results[index];
        if (failure) failures.set(id, failure);
      });
      return failures;
    },
  };
}
