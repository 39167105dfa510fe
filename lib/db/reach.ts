import { errorCode, OperatorError } from "@/lib/operator-error";
import { db } from "./client";
import { withConnection } from "./direct";

const WRONG_LOGIN = "check the user and password in DATABASE_URL";
const NO_DATABASE = "create the database, or correct its name in DATABASE_URL";
const ADVICE: Record<string, string> = {
  "28P01": WRONG_LOGIN,
  "28000": WRONG_LOGIN,
  ER_ACCESS_DENIED_ERROR: WRONG_LOGIN,
  ER_DBACCESS_DENIED_ERROR: WRONG_LOGIN,
  "3D000": NO_DATABASE,
  ER_BAD_DB_ERROR: NO_DATABASE,
};

/** Tries the address once, and says in one sentence, without the password, what is wrong. */
export async function requireReachable(url: string): Promise<void> {
  if (!/^(postgres(ql)?|mysql|mariadb):\/\//.test(url) || !URL.canParse(url)) {
    throw new OperatorError(
      "DATABASE_URL is not an address: write it like postgresql://user:password@host/name " +
        "or mysql://user:password@host/name, with special characters percent-encoded.",
    );
  }
  const { host, pathname } = new URL(url);
  if (pathname.length <= 1) {
    throw new OperatorError("DATABASE_URL names no database: add /name after the host.");
  }
  try {
    await withConnection(url, (connection) => connection.query("SELECT 1"));
  } catch (error) {
    const cause = errorCode(error) ?? (error as Error).message;
    const advice = ADVICE[cause] ?? "check that it is running, and that DATABASE_URL is right";
    throw new OperatorError(`Cannot use the database ${host}${pathname} (${cause}): ${advice}.`);
  }
}

export async function pingDatabase(): Promise<void> {
  await db().$queryRaw`SELECT 1`;
}
