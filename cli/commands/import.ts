import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { setFlagsFromString } from "node:v8";
import { Argument, Option } from "commander";
import { defineCommand, runOnCompany, type DataOption } from "@/cli/command";
import { flagsOf, MEND_OPTIONS, mendsOf, type MendFlags } from "@/cli/import-flags";
import { print, report } from "@/cli/output";
import { OperatorError } from "@/lib/base/operator-error";
import { BATCH_SIZE } from "@/lib/db/batches";
import { MAX_FILE_BYTES } from "@/lib/files/limits";
import { checkFileSize } from "@/lib/files/read-table";
import { IMPORTS, type ImportProgress, type ImportReport } from "@/lib/forms/files";
import { translate } from "@/lib/i18n/translate";
import { importFile } from "@/lib/imports/import-file";
import { placeOf, refusalOfReport } from "@/lib/imports/report";
import { isRefusal } from "@/lib/refusal";
import { DATE_ORDERS } from "@/lib/time/dates";

const ROWS_BETWEEN_REPORTS = 10_000;
/** Left alone, V8 lets the heap grow to four times what is in use before it collects. */
const SLOW_HEAP_GROWTH = "--heap-growing-percent=60";

interface ImportOptions extends DataOption, MendFlags {
  dryRun?: boolean;
  dateOrder?: string;
  encoding?: string;
  sheet?: string;
  column?: string[];
  invitations: boolean;
}

/** Reads one byte past the limit at most, which is enough to refuse the file. */
async function readSource(path: string): Promise<Buffer> {
  const bytes = await buffer(createReadStream(path, { end: MAX_FILE_BYTES })).catch((error) => {
    throw new OperatorError(`Cannot read ${path}: ${(error as Error).message}`);
  });
  checkFileSize(bytes.length);
  return bytes;
}

function progressReporter(): (progress: ImportProgress) => void {
  let lastStage: ImportProgress["stage"] | undefined;
  return ({ stage, done, total }) => {
    // `done` may step over a round number, since the last batch of additions can be short.
    const isDue = done >= ROWS_BETWEEN_REPORTS && done % ROWS_BETWEEN_REPORTS < BATCH_SIZE;
    const text = translate("en", { key: `files.page.stages.${stage}` });
    if (stage === "waiting" && lastStage !== "waiting") report(text);
    if (isDue) report(`${text} ${done} of ${total}`);
    lastStage = stage;
  };
}

function printChanges({ changes, added, changed, notices }: ImportReport): void {
  for (const { message } of notices) report(message);
  for (const { row, action, subject, fields } of changes) {
    const details = fields.map(
      ({ label, from, to }) => `${label}: ${from ? `${from} -> ` : ""}${to}`,
    );
    print(
      `Row ${row}: ${action === "change" ? "CHANGE" : action} ${subject} (${details.join("; ")})`,
    );
  }
  if (added + changed > changes.length) print(`... and ${added + changed - changes.length} more`);
}

function reportUnread({ source, skipped, skippedCount }: ImportReport): void {
  for (const { name, fits } of source.unreadSheets) {
    const hint = fits ? ` It fits too: import it with ${flagsOf({ sheet: name })}` : "";
    report(`Sheet not read: ${name}.${hint}`);
  }
  if (source.ignored.length > 0) report(`Columns not imported: ${source.ignored.join(", ")}`);
  for (const { row, excerpt, reason } of skipped) {
    report(`Row ${row} is left out (${excerpt}): ${reason}`);
  }
  if (skippedCount > skipped.length) report(`... and ${skippedCount - skipped.length} more`);
}

function reportQuestion(question: ImportReport["questions"][number]): void {
  const others = question.count > 1 ? ` (and ${question.count - 1} more)` : "";
  report(`${placeOf("en", question)}${others}: ${question.message}`);
  // The readings of a date are reported from `dateQuestion`.
  if (question.kind === "date_order") return;
  for (const { label, sample, answer } of question.options) {
    report(`  ${flagsOf(answer)}   ${label}${sample ? `: ${sample}` : ""}`);
  }
}

function reportProblemsAndThrow(result: ImportReport): never {
  const { problems, problemCount, questions, dateQuestion, source } = result;
  const unasked = problems.filter(({ asked }) => !asked);
  for (const problem of unasked) report(`${placeOf("en", problem)}: ${problem.message}`);
  if (problemCount > problems.length) report(`... and ${problemCount - problems.length} more`);
  questions.forEach(reportQuestion);
  for (const { order, date } of dateQuestion?.readings ?? []) {
    report(`Use --date-order ${order} if ${dateQuestion?.value} is ${date}.`);
  }
  if (unasked.some(({ excerpt }) => excerpt !== null)) {
    report("To mend a cell, use --set ROW:FIELD=VALUE. To leave a row out, use --skip ROW.");
  }
  if (source.ignored.length > 0)
    report("To read a field from another column, use --column FIELD=HEADING.");
  throw new OperatorError(translate("en", refusalOfReport("en", result).reason));
}

function suggestEncoding(error: unknown): never {
  if (!isRefusal(error) || !error.fields?.encoding) throw error;
  const hint = "Name it with --encoding, such as gb18030 or windows-1252.";
  throw new OperatorError(`${translate("en", error.reason)}\n${hint}`);
}

export const importCommand = defineCommand("import", "import a CSV, XLSX or iCalendar file")
  .addArgument(new Argument("<what>").choices(IMPORTS))
  .argument("<file>")
  .option("--dry-run", "show what would be added and changed, and store nothing")
  .addOption(new Option("--date-order <order>", "for dates like 03/04/2027").choices(DATE_ORDERS))
  .option("--encoding <name>", "such as gb18030 or windows-1252 (default: detected)")
  .option("--sheet <name>", "the sheet of a workbook (default: the first that fits)")
  .option(
    "--column <field=heading>",
    "read a field from this heading or column number; may be repeated",
    (choice, earlier: string[] = []) => [...earlier, choice],
  )
  .option("--no-invitations", "do not mail new people an invitation")
  .action(async (what: string, path: string, options: ImportOptions) => {
    setFlagsFromString(SLOW_HEAP_GROWTH);
    const bytes = await readSource(path);
    const { dryRun = false, dateOrder, encoding, sheet, column, invitations } = options;
    const input = {
      ...{ dateOrder, encoding, sheet, columns: column?.join(",") },
      ...{ dryRun: String(dryRun), invite: String(invitations) },
      mends: JSON.stringify(mendsOf(options)),
    };
    await runOnCompany(options, async () => {
      const result = await importFile(null, what, bytes, input, progressReporter()).catch(
        suggestEncoding,
      );
      const { added, changed, unchanged } = result;
      reportUnread(result);
      if (result.problemCount > 0) reportProblemsAndThrow(result);

      if (dryRun) printChanges(result);
      const key = dryRun ? "files.page.counts" : "files.page.doneCounts";
      const counts = translate("en", { key, values: { added, changed, unchanged } });
      print(dryRun ? `${counts} Nothing was stored.` : counts);
    });
  });

for (const option of MEND_OPTIONS) importCommand.addOption(option);
