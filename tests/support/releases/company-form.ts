// A form of the company's own in two versions, and the people who are brought in to decide on it.
import { approved, byHr } from "./filings";
import type { Staff, Step } from "./staff";

const ITEM_COLUMNS = [
  { id: "item", type: "text", label: "Item" },
  { id: "amount", type: "money", label: "Amount" },
];

const FIRST_VERSION = {
  name: { en: "Expense claim", zh: "费用报销" },
  fields: [
    { id: "invoice", type: "text", label: "Invoice", required: true },
    { id: "items", type: "table", label: "Items", columns: ITEM_COLUMNS, total: "amount" },
    { id: "date", type: "date", label: "Date" },
    { id: "category", type: "choice", label: "Category", options: ["Travel", "Meals"] },
  ],
  duplicates: { uniqueBy: ["invoice"] },
};

const LATER_FIELDS = [
  { id: "stay", type: "date_range", label: "Stay", showWhen: { field: "category", is: "Travel" } },
  { id: "nights", type: "number", label: "Nights" },
  { id: "advance", type: "money", label: "Advance", currency: "EUR" },
  { id: "extras", type: "choices", label: "Extras", options: ["Breakfast", "Parking"] },
  { id: "companion", type: "person", label: "Companion" },
  { id: "note", type: "paragraph", label: "Note" },
  { id: "receipts", type: "attachment", label: "Receipts" },
];

function claim(invoice: string, more: object = {}) {
  const items = [
    { item: "Train", amount: "120.50" },
    { item: "Taxi", amount: "19.99" },
  ];
  const details = { invoice, items, date: "2026-05-27", category: "Travel", ...more };
  return { type: "expense", details };
}

export async function claimExpenses(staff: Staff): Promise<void> {
  const { emma, hana, leo, pia, sam } = staff.ids;
  const addSam = (position: string): Step => ["max", "add-approver", { approverId: sam, position }];
  const bySam: Step = ["sam", "approve"];

  const { version } = await staff.send("hana", "PUT", "/forms/expense", FIRST_VERSION);
  await staff.send("hana", "PATCH", "/application-types/expense", {
    enabled: true,
    route: [
      { approver: "manager" },
      { approver: "people", people: [hana], when: { field: { id: "items", over: 100 } } },
    ],
    cc: [pia],
    readers: [leo],
  });
  await staff.file("tess", claim("A-1"), ["max", "transfer", { approverId: sam }], bySam, byHr);
  await staff.file("tess", claim("A-2"), addSam("before"), bySam, approved, byHr);
  await staff.file("raj", claim("A-3"), addSam("alongside"));

  const fields = [...FIRST_VERSION.fields, ...LATER_FIELDS];
  await staff.send("hana", "PUT", "/forms/expense", { ...FIRST_VERSION, fields, version });
  const hotel = claim("B-1", {
    stay: { from: "2026-05-26", to: "2026-05-28" },
    nights: 2,
    advance: "50.00",
    extras: ["Parking"],
    companion: emma,
    note: "Two lines,\n两行",
    receipts: [await staff.upload("tess", "hotel.pdf")],
  });
  await staff.file("tess", hotel, ["tess", "cc", { personIds: [emma] }], approved, byHr);
  await staff.file("noor", claim("B-2"), addSam("after"));
}
