import iconv from "iconv-lite";
import { beforeEach, expect, test } from "vitest";
import { importFile } from "@/lib/imports/import-file";
import { createCompany } from "@/tests/support/factories";
import { exportBytes, importLines } from "@/tests/support/files";

const WESTERN = ["Zoë O’Šea", "=1+1"];
const CHINESE = ["张伟", "王芳"];
const PLAIN = ["name", "email", "start_date", "manager_email"];

beforeEach(async () => {
  await createCompany();
});

test.each([
  { encoding: "utf-8", addBOM: true, delimiter: ";", names: CHINESE, headings: PLAIN },
  { encoding: "utf-16le", addBOM: true, delimiter: "\t", names: WESTERN, headings: PLAIN },
  { encoding: "utf-16be", addBOM: false, delimiter: "\t", names: CHINESE, headings: PLAIN },
  { encoding: "gb18030", addBOM: false, delimiter: ",", names: CHINESE, headings: PLAIN },
  {
    encoding: "gb18030",
    addBOM: false,
    delimiter: ",",
    names: CHINESE,
    headings: ["姓名", "邮箱", "入职日期", "直属上级"],
  },
  {
    encoding: "windows-1252",
    addBOM: false,
    delimiter: ";",
    names: WESTERN,
    headings: ["Full Name", "E-MAIL ", "Hire date", "Reports to"],
  },
])(
  "a messy file in $encoding headed $headings.0 gives the same people as a clean one",
  async ({ encoding, addBOM, delimiter, names: [first, second], headings }) => {
    const rows = [
      ["Staff list, April"],
      [],
      headings,
      [` ${first} `, "Ann@Example.com ", "03/04/2024", "bo@example.com"],
      ["", "", "", ""],
      [second, "bo@example.com", "25/04/2024", ""],
    ];
    const text = rows.map((cells) => cells.join(delimiter)).join("\r\n");
    const messy = iconv.encode(text, encoding, { addBOM });
    expect(await importFile(null, "employees", messy)).toMatchObject({ stored: true, added: 2 });

    const nothingNew = { stored: true, added: 0, changed: 0, unchanged: 2 };
    const clean = [
      PLAIN.join(),
      `${first},ann@example.com,2024-04-03,bo@example.com`,
      `${second},bo@example.com,2024-04-25,`,
    ];
    expect(await importLines(null, "employees", clean)).toMatchObject(nothingNew);
    for (const format of ["csv", "xlsx"]) {
      const exported = await exportBytes(null, "employees", { format });
      expect(await importFile(null, "employees", exported)).toMatchObject(nothingNew);
    }
  },
);
