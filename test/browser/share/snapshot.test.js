import { expect, test } from "vitest";
import { ITEMS, PRICE_BREAKS } from "../../../functions/families/portfolio/paper";
import { openExcel } from "../../excel-host/openExcel.js";
import { openPlayground } from "../support/playground.js";
import { useSite } from "../support/site.js";
import { error, formula, formulasOn, openSection, valuesOn } from "./support.js";

const site = useSite();

const DATA = [
  ["Product", "Price", "Annual need", "Shipments per year", "Supplier transport"],
  ["00123", 1, 1200, 12, 50],
  ["=1+1", 1, 1200, 12, "many"],
];

/** Typed values lie right against the spill in A1:A2, and so does another formula's spill. */
function sheets(prefix = "") {
  return {
    Data: DATA,
    Costs: [
      [formula(`=${prefix}TLC.PC({16;10},8,2)`), 7, formula("={1;2}"), formula("=SUM(A1#)+SUM(C1#)")],
      [],
      [9, "TLC.PC(1)", formula('="TLC.PC(1)"&Data!B2'), formula(`=1+${prefix}TLC.PTC(10,20)`)],
      [formula(`=${prefix}TLC.BREAKDOWN(Data!A1:E3)`)],
    ],
    "Ann's sum": [[formula("=SUM(Costs!A1#)"), formula("=Costs!D1+Data!B2")]],
  };
}

const HOSTS = {
  async playground(content) {
    const grid = await openPlayground(site);
    for (const [name, cells] of Object.entries(content)) await grid.workbook.addSheet({ name, cells });
    return grid;
  },
  "office.js": (content, options) => openExcel(site, { sheets: content, ...options }),
};

const box = ({ section }, name) => section.getByRole("checkbox", { name, exact: true });

async function snapshot(pane, ...ticked) {
  const share = await openSection(pane, "Snapshot");
  for (const sheet of ticked) await box(share, sheet).check();
  return { ...share, said: await share.press("Take a snapshot") };
}

test.each([
  ["playground", ""],
  ["office.js", ""],
  ["office.js", "ACME"],
])("in %s %s the copies show the same, and need neither Lading nor the originals", async (host, namespace) => {
  const { pane, workbook } = await HOSTS[host](sheets(namespace && `${namespace}.`), { namespace });
  const state = async (sheet) => [await valuesOn(workbook, sheet), await formulasOn(workbook, sheet)];
  const [costs, sum] = [await state("Costs"), await state("Ann's sum")];

  const { said, section } = await snapshot(pane, "Ann's sum");
  expect(said).toMatch(/^Added "Costs values", "Ann's sum values", with values in place of 3 Lading formulas\./);
  expect(await section.textContent()).toMatch(/ticked sheets need it: "Costs"\..*its tabs and "Data", which it reads/);
  expect([await state("Costs"), await state("Ann's sum")]).toEqual([costs, sum]);
  expect(await workbook.sheets()).not.toContain("Data values");

  await workbook.deleteSheet("Costs");
  await workbook.deleteSheet("Ann's sum");
  expect(await state("Costs values")).toEqual([costs[0], ["={1;2}", "=SUM(A1:A2)+SUM(C1#)", '="TLC.PC(1)"&Data!B2']]);
  expect(await state("Ann's sum values")).toEqual([
    sum[0],
    ["=SUM('Costs values'!A1:A2)", "='Costs values'!D1+Data!B2"],
  ]);
  expect(sum[0]).toEqual([[expect.closeTo(0.65), expect.closeTo(4.65)]]);
  expect(costs[0].slice(4).map((row) => [row[0], row[7]])).toEqual([
    ["00123", 0.5],
    ["=1+1", error("#VALUE!")],
  ]);
});

test("a solver's answer is waited for, and formats are kept", async () => {
  const { pane, workbook, host } = await openExcel(site, { sheets: { Items: ITEMS, Breaks: PRICE_BREAKS } });
  const share = await openSection(pane, "Snapshot");
  await workbook.addSheet({
    name: "Plan",
    cells: [[formula("=EOQ.PORTFOLIO(Items!A1:G5,Breaks!A1:D21,16000,2.3)")]],
    formats: [{ row: 1, column: 1, rows: 4, columns: 1, numberFormat: "#,##0", style: "highlight" }],
  });
  await box(share, "Plan").check();
  expect(await share.press("Take a snapshot")).toBe('Added "Plan values", with values in place of 1 Lading formula.');
  expect(await host.values("'Plan values'!B2:B5")).toEqual([[3000], [5000], [4400], [2520]]);
  expect(await host.format("'Plan values'!B2")).toEqual(await host.format("Plan!B2"));
  expect(await host.format("'Plan values'!B2")).not.toEqual({});
});

test("a filtered result is frozen row for row, and not at the old values that it shows during a solve", async () => {
  const plan = [[16000], [formula("=EOQ.EVOLVE(Items!A1:G5,Breaks!A1:D21,A1,2.3)")]];
  const { page, pane, host } = await openExcel(site, { sheets: { Plan: plan, Items: ITEMS, Breaks: PRICE_BREAKS } });
  const share = await openSection(pane, "Snapshot");
  await expect.poll(() => host.values("B3"), { timeout: 30_000 }).toEqual([[3000]]);
  await box(share, "Plan").waitFor();
  await host.keepOldValues();
  await host.filterOut("4:4");
  // The solve takes longer than all else, however fast the machine is.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      setTimeout(() => postMessage.call(this, message), 4000);
    };
  });
  await host.enter("A1", [[8000]]);
  expect(await host.values("B3")).toEqual([[3000]]);
  await share.press("Take a snapshot");
  expect(await host.values("'Plan values'!B3:B6")).toEqual([[2660], [4200], [3100], [2240]]);

  await host.setCalculationMode("Manual");
  await host.setCalculationState("Pending");
  expect(await share.press("Take a snapshot")).toContain("Press F9");
});

test("empty text in a result stays empty text, and formulas that cannot follow are listed", async () => {
  const { pane, workbook } = await HOSTS.playground({
    Tiers: [
      [formula("=EOQ.TIERS(1200,100,10,0.6,{0,10;500,9},,,300)")],
      [],
      [],
      [formula("=C3"), formula('=INDIRECT("Tiers!A2")'), formula("=RAND()")],
    ],
  });
  const { listed } = await snapshot(pane, "Tiers");
  const copy = await valuesOn(workbook, "Tiers values");
  expect([copy[2], copy[3][0]]).toEqual([[500, 9, "", "", false], ""]);
  expect(await listed("Cells that read the originals")).toEqual(["'Tiers values'!B4"]);
  expect(await listed("Cells that differ")).toEqual(["'Tiers values'!C4"]);
});

test("it refuses a workbook without Lading's formulas, and one with a formula at #NAME?", async () => {
  const { pane, host } = await openExcel(site, { sheets: { Data: [[formula("=1+1")]] } });
  await (await openSection(pane, "Snapshot")).section.getByText("needs no snapshot").waitFor();
  await host.enter("B2", [[{ formula: "=TLC.PC(16,8,2)", stuckAt: "#NAME?" }]]);
  expect((await snapshot(pane, "Data")).said).toBe(
    "Data!B2 shows #NAME?, so there is no value to keep. Use Repair first.",
  );
  expect(await host.sheets()).toEqual(["Data"]);
});

test("a failure on a later sheet takes the earlier copies away", async () => {
  const { pane, host } = await openExcel(site, { sheets: sheets() });
  await host.protectSheet("Ann's sum");
  expect((await snapshot(pane, "Ann's sum")).said).toMatch(
    /^No snapshot was made\. The sheet "Ann's sum" is protected\..* The workbook is as it was\.$/,
  );
  expect(await host.sheets()).toEqual(["Data", "Costs", "Ann's sum"]);
});

test("only the active sheet is copied unless others are ticked, and its errors are pointed out", async () => {
  const { pane, workbook } = await HOSTS.playground({
    Stuck: [[formula("=_xldudf_TLC_PC(16,8,2)")]],
    Source: [[formula("=TLC.PC(16,8,2)")]],
    Result: [
      [formula("=TLC.PC({16;10},8,2)"), formula("=TLC.PC(16,8,Source!A1)")],
      ["Made by Lading. Tables that are formulas follow your data."],
    ],
  });
  const before = await workbook.sheets();
  const share = await snapshot(pane);
  expect(await workbook.sheets()).toEqual([...before, "Result values"]);
  expect(share.said).toContain("These formulas give #SPILL!");
  expect(await share.listed("Cells with errors")).toEqual(["Result!A1"]);
  expect(await valuesOn(workbook, "Result values")).toEqual([
    [error("#SPILL!"), 0.03125],
    [expect.stringMatching(/^Made by Lading\. This is a snapshot of values/), null],
  ]);

  await box(share, "Result").uncheck();
  expect(await share.press("Take a snapshot")).toBe("Tick the sheets to copy first.");
});
