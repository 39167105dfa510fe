import type { Readable } from "node:stream";
import { SaxesParser } from "saxes";
import yauzl from "yauzl";
import { isRefusal, Refusal } from "@/lib/refusal";
import { MAX_UNZIPPED_BYTES, MAX_UNZIPPED_MEGABYTES } from "../limits";

const MAX_PARTS = 5_000;
const MAX_DEPTH = 100;

export type Attributes = Record<string, string | undefined>;

/** Element names come without their namespace prefix, which differs between writers. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

export interface Archive {
  has(path: string): boolean;
  /** Streams one XML part through the visitor. */
  visit(path: string, visitor: XmlVisitor): Promise<void>;
}

export function damagedWorkbook(): Refusal {
  return new Refusal("invalid", "files.refused.damagedWorkbook");
}

function tooLargeUnzipped(): Refusal {
  const values = { megabytes: MAX_UNZIPPED_MEGABYTES };
  return new Refusal("too_large", "files.refused.tooLargeUnzipped", { values });
}

async function orDamaged<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw isRefusal(error) ? error : damagedWorkbook();
  }
}

async function parseXml(stream: Readable, visitor: XmlVisitor): Promise<void> {
  const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
  const parser = new SaxesParser({ xmlns: false, position: false });
  let depth = 0;
  parser.on("opentag", (tag) => {
    if (++depth > MAX_DEPTH) throw damagedWorkbook();
    visitor.open?.(localName(tag.name), tag.attributes);
  });
  parser.on("closetag", (tag) => {
    depth--;
    visitor.close?.(localName(tag.name));
  });
  parser.on("text", (text) => visitor.text?.(text));
  parser.on("cdata", (text) => visitor.text?.(text));

  const decoder = new TextDecoder("utf-8", { fatal: true });
  for await (const chunk of stream) parser.write(decoder.decode(chunk, { stream: true }));
  parser.close();
}

async function listParts(zip: yauzl.ZipFile): Promise<Map<string, yauzl.Entry>> {
  if (zip.entryCount > MAX_PARTS) throw damagedWorkbook();
  const parts = new Map<string, yauzl.Entry>();
  for await (const entry of zip.eachEntry()) parts.set(entry.fileName.toLowerCase(), entry);
  return parts;
}

/** A part's stated size is checked before it is unzipped; yauzl stops one that outgrows it. */
export async function openArchive(bytes: Buffer): Promise<Archive> {
  const zip = await orDamaged(yauzl.fromBufferPromise(bytes, { validateEntrySizes: true }));
  const parts = await orDamaged(listParts(zip));
  let unzipped = 0;
  return {
    has: (path) => parts.has(path.toLowerCase()),
    async visit(path, visitor) {
      const entry = parts.get(path.toLowerCase());
      if (!entry) throw damagedWorkbook();
      unzipped += entry.uncompressedSize;
      if (unzipped > MAX_UNZIPPED_BYTES) throw tooLargeUnzipped();
      await orDamaged(zip.openReadStreamPromise(entry).then((xml) => parseXml(xml, visitor)));
    },
  };
}
