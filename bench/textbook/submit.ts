// The baseline: lock, read the user, check for a duplicate, insert. No sign-in, and no other rule.
import { PrismaMariaDb } from "@prisma/adapter-mariadb";
import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient } from "./generated/client";

const url = process.env.DATABASE_URL ?? "";
let client: PrismaClient | undefined;

function prisma(): PrismaClient {
  const Adapter = url.startsWith("postgres") ? PrismaPg : PrismaMariaDb;
  return (client ??= new PrismaClient({ adapter: new Adapter(url) }));
}

export async function submit(request: Request, { lock }: { lock: boolean }): Promise<Response> {
  const body: { userId: string; from: string; to: string } = await request.json();
  const userId = BigInt(body.userId);

  return prisma().$transaction(async (tx) => {
    if (lock) await tx.$queryRaw`SELECT id FROM users WHERE id = ${userId} FOR UPDATE`;
    const user = await tx.user.findUnique({ where: { id: userId } });
    if (!user) return new Response(null, { status: 404 });
    const open = await tx.leave.findFirst({ where: { userId, status: "pending" } });
    if (open) return new Response(null, { status: 409 });

    const data = { userId, status: "pending", from: new Date(body.from), to: new Date(body.to) };
    const { id } = await tx.leave.create({ data });
    return Response.json({ id: String(id) }, { status: 201 });
  });
}
