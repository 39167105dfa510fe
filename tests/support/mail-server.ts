import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";

export interface ReceivedMail {
  to: string;
  messageId: string;
  subject: string;
  text: string;
  html: string;
}

/** A real SMTP server on loopback. It keeps its port and its mail when stopped and started. */
export class MailServer {
  readonly received: ReceivedMail[] = [];
  /** Addresses that it says do not exist. */
  readonly unknown = new Set<string>();
  /** While set, it takes each mail and never says so. */
  hangs = false;
  private port = 0;
  private server?: SMTPServer;

  get url(): string {
    return `smtp://127.0.0.1:${this.port}`;
  }

  mailTo({ email }: { email: string }): ReceivedMail[] {
    return this.received.filter((mail) => mail.to === email);
  }

  async start(): Promise<this> {
    this.server = new SMTPServer({
      authOptional: true,
      onAuth: ({ username }, _session, done) => done(null, { user: username }),
      disabledCommands: ["STARTTLS"],
      disableReverseLookup: true,
      closeTimeout: 1,
      onRcptTo: ({ address }, _session, done) => {
        const refusal = Object.assign(new Error("No such mailbox"), { responseCode: 550 });
        done(this.unknown.has(address) ? refusal : undefined);
      },
      onData: async (stream, { envelope }, done) => {
        // A sender that is killed in mid-message has delivered nothing.
        const bytes = await buffer(stream).catch(() => undefined);
        if (!bytes) return;
        const mail = await PostalMime.parse(bytes);
        const { messageId = "", subject = "", text = "", html = "" } = mail;
        for (const { address: to } of envelope.rcptTo) {
          this.received.push({ to, messageId, subject, text, html });
        }
        if (!this.hangs) done();
      },
    });
    // A sender that is killed resets its connection.
    this.server.on("error", () => undefined);
    const listener = this.server.listen(this.port, "127.0.0.1");
    await once(listener, "listening");
    this.port = (listener.address() as AddressInfo).port;
    return this;
  }

  async stop(): Promise<void> {
    const { server } = this;
    this.server = undefined;
    if (server) await new Promise<void>((resolve) => server.close(resolve));
  }
}
