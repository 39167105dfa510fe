import type { FileFormat } from "@/lib/forms/files";
import type { Output } from "./output";
import { writeCsv } from "./write-csv";
import { writeWorkbook } from "./xlsx/write-workbook";

export const MEDIA_TYPES = {
  csv: "text/csv",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
} as const;

export function writeFile(output: Output, format: FileFormat): AsyncGenerator<Buffer> {
  return format === "csv" ? writeCsv(output) : writeWorkbook(output);
}

/** Rows are fetched only as fast as the client takes them, and no more once it has gone. */
export function download(output: Output, format: FileFormat): Response {
  const chunks = writeFile(output, format);
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    async cancel() {
      await chunks.return(undefined);
    },
  });
  return new Response(body, {
    headers: {
      "content-type": MEDIA_TYPES[format] + (format === "csv" ? "; charset=utf-8" : ""),
      "content-disposition": `attachment; filename="${output.name}.${format}"`,
      "cache-control": "no-store",
    },
  });
}
