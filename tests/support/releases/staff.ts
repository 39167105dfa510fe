import { createToken } from "@/lib/auth/tokens";
import { db } from "@/lib/db/client";
import { succeed, type ApiAnswer } from "./call";
import type { Exchange } from "./fixtures";

const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
const PDF = Buffer.concat([Buffer.from("%PDF-1.7\n"), EVERY_BYTE]);

type Body = ApiAnswer["body"];

/** Who acts, the verb, and more for its body. */
export type Step = [string, string, object?];

/** Makes requests as people, who go by their first names, a minute apart. */
export class Staff {
  readonly tokens: Record<string, string>;
  readonly ids: Record<string, string> = {};
  readonly writes: Exchange[] = [];

  constructor(
    adminToken: string,
    private readonly passTime: (ms: number) => void,
  ) {
    this.tokens = { ada: adminToken };
  }

  async send(who: string, method: string, path: string, body?: object): Promise<Body> {
    this.passTime(60_001);
    return (await succeed({ credential: String(this.tokens[who]), method, path, body })).body;
  }

  async sendWithKey(who: string, path: string, body?: object): Promise<Body> {
    this.passTime(60_001);
    const key = `request-${this.writes.length + 1}`;
    const request = { credential: String(this.tokens[who]), method: "POST", path, body, key };
    const answer = await succeed(request);
    const id = answer.body?.id;
    this.writes.push({ request, answer: { status: answer.status, body: id ? { id } : {} } });
    return answer.body;
  }

  async hire(who: string, name: string, fields: object): Promise<void> {
    const person = { name, email: `${who}@example.com`, startDate: "2020-01-06", ...fields };
    const { id } = await this.send("ada", "POST", "/employees", person);
    this.ids[who] = id;
    this.tokens[who] = (await createToken(db(), BigInt(id), { name: "Fixtures" })).token;
  }

  /** Files an application, and then takes each step. */
  async file(who: string, request: object, ...steps: Step[]): Promise<void> {
    let application = await this.sendWithKey(who, "/applications", request);
    for (const [actor, verb, fields] of steps) {
      const { id, version } = application;
      const body = { version, comment: "As discussed", ...fields };
      application = await this.sendWithKey(actor, `/applications/${id}/${verb}`, body);
    }
  }

  async upload(who: string, name: string): Promise<string> {
    return (await this.send(who, "POST", `/attachments?name=${name}`, PDF)).id;
  }
}
