import { describe, expect, test } from "vitest";
import { table } from "../../support/cells.js";
import { FORMULAS } from "../../support/formulas.js";
import { ITEM, itemWith, LABELS, orders } from "./support.js";

/** The price of a piece in orders of 99, 100, 499 and 500. */
async function prices(lines, price = null) {
  const [row] = await FORMULAS["EOQ.COST"]([[99, 100, 499, 500]], 1, 0, price, 0, table(...lines), null, "purchase");
  return row.map((cell) => cell.message ?? cell);
}

test.each([
  [["Quantity|Price", "1-99|21", "100 to 499|20", "500+|15"]],
  [["1 – 99|21", "100 - 499 pcs|20", "500 units or more|15"]],
  [["Tier|Price", "< 100|21", "100 to < 500|20", "≥ 500|15"]],
  [["Menge|Preis", "bis 99|21", "bis 499|20", "über 499|15"]],
  [["Up to|Price", "499|20", "99|21", "above|15"]],
  [["Up to|Price", "99|21", "499|20", "|15"]],
  [["Qty 1|Price 1|Qty 2|Price 2|Qty 3|Price 3", "1|21|100|20|500|15"]],
  [["Price 1|Qty Break 2|Price Break 2|Qty Break 3|Price Break 3", "21|100|20|500|15"]],
  [["Item|1-99|100-499|500+", "A|21|20|15"]],
  [["Price break|Price per 100", "1|2100", "100|2000", "500|1500"]],
  [["From|Discount ($)", "100|1", "500|6"], 21],
  [["From|Discount", "100|$1", "500|$6"], 21],
])("%j is one and the same price list", async (lines, price) => {
  expect(await prices(lines, price)).toEqual([21, 20, 20, 15]);
});

describe("for many items", () => {
  const withBreaks = (...lines) => orders(table(LABELS, ITEM), { breaks: table(...lines) });

  test.each([
    ["Qty 1|Price 1|Qty 2|Price 2", "500|15||"],
    ["Break 1|Discount 1|Break 2|Discount 2", "300|1%|500|25%"],
    ["Price 300+|Price @500", "19.9|15"],
  ])("%s may run across the item table", async (labels, values) => {
    expect(await orders(itemWith(labels, values))).toEqual([500]);
  });

  test("a list on its side is found below a line of stray labels", async () => {
    const list = ["Item|A|A|A", "From|0|300|500", "To|299|499|", "Price|20|19.9|15"];
    expect(await withBreaks("Item|From|Price|", "|||", ...list)).toEqual([500]);
  });

  test("a price that its Price unit takes out of range is refused", async () => {
    const items = [`${LABELS}|Price unit`.split("|"), ["A", 1200, 1e-45, 100, 0.3, 1e10]];
    expect(await orders(items)).toBe('Item "A": Price is 1e-55; expected 1e-50 to 1e+50.');
  });

  test("numbered prices without quantities are no breaks", async () => {
    expect(await orders(itemWith("Price 1|Price 2", "3|4"))).toEqual([200]);
  });

  test("the column whose names are the items' is the Item", async () => {
    expect(await withBreaks("id|name|product_tmpl_id|min_qty|price", "7|Acme|A|500|15")).toEqual([500]);
  });

  test("the item's price unit holds for its breaks, unless they state their own", async () => {
    const items = table(`${LABELS}|Price unit`, "A|1200|2000|100|0.3|100");
    expect(await orders(items, { breaks: table("Item|From|Price", "A|500|1500") })).toEqual([500]);
    expect(await orders(items, { breaks: table("Item|From|Price per piece", "A|500|15") })).toEqual([500]);
    expect(await orders(items, { breaks: table("Item|From|Price", "A|500|15") })).toContain("say in both labels");
  });

  test.each([
    [["Supplier|Item|From|Price", "x|A|1|20", "y|A|500|15"], 'lists both "x" and "y"'],
    [["Item|From|Price|Currency", "A|1|20|EUR", "A|500|15|USD"], "several currencies"],
    [["Item|From|Price|Pack size", "A|1|20|1", "A|500|15|500"], "different packs"],
    [
      ["Item|From|Price|Valid from|Valid to", "A|1|20|2027-01-01|", "A|500|15|1.1.2024|31.12.2024"],
      "end before others are valid",
    ],
    [["Item|Annual volume|Price", "A|500|15"], "is not in the unit of From"],
    [["Item|From|Price|Break type", "A|500|15|cumulative"], "pieces of one order"],
    [["Item|Qty 1|Price 1|Qty 2|Price 2", "A|100|19||15"], "has no quantity"],
  ])("%j is refused", async (lines, words) => {
    expect(await withBreaks(...lines)).toContain(words);
  });
});
