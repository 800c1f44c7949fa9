import { describe, expect, test } from "vitest";
import { columnOf, down, near, refusal, table, transposed } from "../../support/cells.js";
import { FORMULAS } from "../../support/formulas.js";
import { LABELS, orders, portfolio } from "./support.js";

const row = (name) => `${name}|1200|20|100|0.3`;

test("items that are called as columns are, in more rows than there are columns, stay items", async () => {
  const names = ["Demand", "Order cost", "Price", "Holding rate", "Transport cost", "Loading unit", "Truck capacity"];
  expect(await orders(table(LABELS, ...names.map(row)))).toEqual(names.map(() => 200));
});

describe("between and after the rows", () => {
  test("a heading is skipped, but not an item that lacks its figures", async () => {
    expect(await orders(table(LABELS, "Fasteners||||", row("Bolt"), "Springs||||", row("Coil")))).toEqual([200, 200]);
    expect(await orders(table(LABELS, row("M-100"), "M-101||||", row("M-102")))).toContain('Demand of "M-101"');
  });

  test.each([
    [["Printed 24.12.2026 by JSMITH||||"]],
    [["Total|2400|||", "||||", "Applied filters: Plant is 1000||||", "Page 1 of 1||||"]],
    [["*** End of report ***||||"]],
  ])("a report's footer is skipped: %j", async (footer) => {
    expect(await orders(table(LABELS, row("A"), row("B"), ...footer))).toEqual([200, 200]);
  });

  test("a last item that sounds like a footer is still an item", async () => {
    expect(await orders(table(LABELS, row("A"), "Printed labels||||"))).toContain('Demand of "Printed labels"');
    expect(await orders(table(LABELS, row("A"), row("Page 2")))).toEqual([200, 200]);
  });

  test.each(["Ergebnis", "Gesamtergebnis", "Totale", "Celkem", "Total général", "Razem"])(
    "%s is skipped if it adds up",
    async (name) => {
      expect(await orders(table(LABELS, row("A"), row("B"), `${name}|2400|||`))).toEqual([200, 200]);
      expect(await orders(table(LABELS, row("A"), row("B"), row(name)))).toHaveLength(3);
    },
  );

  test.each([
    [[row("A"), row("B"), "Zwischensumme|2400|20|100|0.3", row("C")]],
    [[row("A"), row("B"), "North Total|2400|||", row("C"), "South Total|1200|||", "Gesamtergebnis|3600|||"]],
    [[row("A"), "A Total|1200|20||", row("B"), row("C"), "Summe BC|2400|40||"]],
    [[row("A"), "Subtotal|1200|||", row("B"), "Subtotal|1200|||", "Total tools|2400|||", row("C"), "Total|3600|||"]],
  ])("subtotals that add up are skipped and reported: %j", async (lines) => {
    expect(await orders(table(LABELS, ...lines))).toEqual([200, 200, 200]);
    expect(String(await portfolio(table(LABELS, ...lines), { view: "inputs" }))).toContain("Skipped as subtotals");
  });

  test("a complete row with Total in its name or in a remark is never skipped", async () => {
    expect(await orders(table(LABELS, row("Colgate"), row("Colgate Total"), row("C")))).toHaveLength(3);
    expect(await orders(table(LABELS, row("A"), row("B"), "Colgate Total|2400|40|200|0.6", row("C")))).toContain(
      "adds up",
    );
    const remarked = table(`${LABELS}|Note`, `${row("A")}|`, `${row("")}|total revised`, `${row("C")}|`);
    expect(await orders(remarked)).toHaveLength(3);
  });

  test("Excel's own subtotals have their title in the column of the groups", async () => {
    const lines = [
      `G|${row("A")}`,
      `G|${row("B")}`,
      "G Total||2400|40|200|0.6",
      `H|${row("C")}`,
      "H Total||1200|20|100|0.3",
    ];
    expect(await orders(table(`Group|${LABELS}`, ...lines))).toEqual([200, 200, 200]);
  });

  test("sums above their groups, as in a pivot table, show in the total", async () => {
    const lines = ["Tools|2400|20|100|0.3", row("A"), row("B"), row("Paint"), row("C"), "Grand Total|3600|||"];
    expect(await orders(table(LABELS, ...lines))).toContain("some of those are subtotals");
  });

  test("a subtotal among products is refused, since their totals stand beside them without names", async () => {
    const products = table(
      "Product|Price|Annual need|Shipments per year",
      "a|1|10|2",
      "b|1|20|3",
      "Subtotal||30|",
      "c|1|5|1",
    );
    expect(await FORMULAS["TLC.TOTAL"](products)).toEqual(refusal("row 4 .* is a subtotal"));
  });
});

describe("customers", () => {
  const site = async (...lines) => (await FORMULAS["CLUSTER.LOCATE"](table(...lines))).at(-1).slice(1, 4);

  test.each([
    ["Lat|Lon", `50°06'N|8°41'30"W`, [50.1, -(8 + 41.5 / 60)]],
    ["Lat|Lon", "33.9 S|E 18,4", [-33.9, 18.4]],
    ["Coordinates|", "48.14, 11.58|", [48.14, 11.58]],
    ["Lon/Lat|", "11.58 48.14|", [48.14, 11.58]],
    ["geometry|", "POINT (11.58 48.14)|", [48.14, 11.58]],
    ["GPS|", "52.5 N 13.4 E|", [52.5, 13.4]],
    ["Location|", "(4, 12)|", [4, 12]],
  ])("%s as %s", async (labels, cells, position) => {
    expect(await site(`Name|${labels}|Demand`, `a|${cells}|9`)).toEqual(near([[...position, 9]])[0]);
  });

  test("swapped hemispheres are refused", async () => {
    expect(await FORMULAS["CLUSTER.LOCATE"](table("Name|Lat|Lon", "a|13.4 E|52.5 N"))).toEqual(refusal("Latitude"));
  });

  test("rows of one name and position add up, at their mean freight rate", async () => {
    const members = table("Customer|X|Y|Qty|Freight rate", "a|2|2|60|1", "b|12|2|500|1", "a|2|2|20|3");
    expect(await FORMULAS["CLUSTER.LOCATE"](members, 1, "members")).toEqual(
      near([
        ["Member", "Site", "Distance", "Cost"],
        ["a", 1, 10, 1200],
        ["b", 1, 0, 0],
      ]),
    );
    expect(await FORMULAS["CLUSTER.LOCATE"](members.with(3, ["a", 9, 9, 20, 3]))).toEqual(refusal('"a" twice'));
  });

  test("two columns that could each be the weight are refused", async () => {
    expect(await FORMULAS["CLUSTER.LOCATE"](table("Name|X|Y|Sales|Orders", "a|1|1|9|1"))).toEqual(
      refusal("^Add the settings row Demand \\| Sales"),
    );
  });

  test("only a candidate's demand may be blank", async () => {
    const members = table("Name|X|Y|Demand|Can host", "a|1|1|50|no", "s|4|1||yes");
    expect(columnOf(await FORMULAS["CLUSTER.HOST"](members), "Cost")).toEqual([150]);
    expect(await FORMULAS["CLUSTER.HOST"](members.with(1, ["a", 1, 1, null, "no"]))).toEqual(refusal('Demand of "a"'));
  });
});

describe("periods beside demand", () => {
  const plan = (demand, rate = 0.02, orderCost = 400) => FORMULAS["EOQ.PLAN"](demand, orderCost, 10, rate);

  test.each([
    [table("Month|Orders", "Jan|90", "Feb|110", "Mar|70", "Total|270"), ["Jan", "Feb", "Mar"]],
    [table("46388|90", "46419|110", "46447|70"), [46388, 46419, 46447]],
    [table("Week|Need", "7|90", "9|110", "12|70"), [7, 9, 12]],
  ])("%j shows its own names, either way up", async (cells, names) => {
    for (const demand of [cells, transposed(cells)]) {
      const result = await plan(demand);
      expect([columnOf(result, "Period"), columnOf(result, "Demand")]).toEqual([names, [90, 110, 70]]);
    }
  });

  test("two columns of figures are not taken for periods and demand", async () => {
    expect(await plan(table("90|5", "20|7", "70|9"))).toEqual(refusal("3 by 2"));
  });

  test("a yearly rate is converted to the periods' length, and a cost may have the total's cell too", async () => {
    const months = table("Jan|90", "Feb|110", "Total|200");
    expect(await plan(months, table("Annual holding rate|0.24"), down(400, 400, 800))).toEqual(
      near(await plan(months)),
    );
  });
});
