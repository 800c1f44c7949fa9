import { expect, test } from "vitest";
import { costFrom, subsets } from "../cluster/support.js";
import { regionalNetwork } from "../network/networks.js";
import { drivePane } from "./support/pane.js";
import { openPlayground } from "./support/playground.js";
import { useSite } from "./support/site.js";

const site = useSite();

/** Town, pallets, and its position in an atlas. This Neustadt is the one in Holstein. */
const CUSTOMERS = [
  ["Hamburg", 4172.5, 53.55, 9.99],
  ["München", 3972.6, 48.14, 11.58],
  ["Köln", 959.6, 50.93, 6.95],
  ["Düsseldorf", 3155.9, 51.22, 6.78],
  ["Nürnberg", 642.9, 49.45, 11.08],
  ["Kassel", 130.5, 51.32, 9.5],
  ["Hamburg", 16.8, 53.55, 9.99],
  ["Neustadt", 410, 54.11, 10.81],
];

/** As a German ERP system writes it: semicolons, decimal commas, Latin-1. */
const rows = CUSTOMERS.map(
  ([town, pallets], row) => `${20000 + 3 * row};${row};${town};DE;${String(pallets).replace(".", ",")}`,
);
const csv = Buffer.from(["Kundennummer;PLZ-Gebiet;Ort;Land;Paletten pro Jahr", ...rows].join("\r\n"), "latin1");

function byEnumeration() {
  const members = CUSTOMERS.map(([name, demand, latitude, longitude]) => ({
    name,
    demand,
    position: { latitude, longitude },
  }));
  const sets = [1, 2, 3, 4].flatMap((count) => [...subsets(members, count)]);
  const costOf = (set) => 90_000 * set.length + 0.12 * costFrom(members, ...set.map(({ position }) => position));
  const best = sets.reduce((least, set) => (costOf(set) < costOf(least) ? set : least));
  return { names: best.map(({ name }) => name).sort(), cost: costOf(best) };
}

test("a customer export gets its depots by name, on a map, once Neustadt is settled", async () => {
  const grid = await openPlayground(site);
  const ui = drivePane(grid.pane);
  await grid.open({ name: "customers.csv", buffer: csv });
  await ui.open("Depots");
  await ui.screen.getByLabel("Which Neustadt?").selectOption("Neustadt in Holstein, Germany");
  await ui.fill("Freight rate for all", "0.12");
  await ui.fill("Fixed cost", "90000");

  const { names, cost } = byEnumeration();
  const answer = await ui.answer("No choice among these sites is cheaper");
  const [, opened, total] = /^Open (.*): \d depots cost ([\d,]+) a year/.exec(answer);
  expect(opened.split(/, | and /).sort()).toEqual(names);
  expect(Number(total.replace(",", "")) / cost).toBeCloseTo(1, 2);

  const map = ui.screen.getByRole("img", { name: "Who is served from where" });
  await map.locator('[aria-label="geo"] path').waitFor();
  expect((await map.locator("text").allTextContents()).sort()).toEqual(names);
  await ui.screen.getByRole("img", { name: "Cost against the number of depots" }).waitFor();

  // The sheet's own formulas read the choice of Neustadt from the settings beside them.
  const cells = await grid.read(`'${await ui.write()}'!A1:L70`);
  const proposed = cells.find((row) => row[0] === "Cost a year, proposed").find((cell) => typeof cell === "number");
  expect(proposed / cost).toBeCloseTo(1, 2);
}, 120_000);

test("Cancel ends a long search with the best depots so far, and does not call them proved", async () => {
  const grid = await openPlayground(site);
  const ui = drivePane(grid.pane);
  const { members, sites } = regionalNetwork({ members: 800, sites: 160, depots: 24, capacity: 0.9, seed: 3 });
  await grid.workbook.addSheet({
    name: "Network",
    cells: [
      ["Customer", "Demand", "Freight rate", "X", "Y"],
      ...members.map(({ name, demand, position }) => [name, demand, 1, position.x, position.y]),
      [],
      ["Depot", "Fixed cost", "Capacity", "X", "Y"],
      ...sites.map(({ name, fixedCost, capacity, position }) => [name, fixedCost, capacity, position.x, position.y]),
    ],
  });
  await ui.open("Depots");
  await ui.screen.getByText("Choosing depots").waitFor();
  await ui.press("Cancel");
  expect(await ui.answer()).toMatch(
    /^Open .* depots cost .*No choice among these sites can be more than [\d.]+% cheaper/,
  );
  const depots = (await ui.table("The depots")).slice(1);
  const served = depots.reduce((total, row) => total + Number(row[2].replaceAll(",", "")), 0);
  expect(served / members.reduce((total, { demand }) => total + demand, 0)).toBeCloseTo(1, 2);
}, 120_000);

test("the worker loads HiGHS under the page's policy, and a list of towns that failed is fetched again", async () => {
  const page = await site.newPage();
  await page.route("**/towns.txt", (route) => route.fulfill({ status: 503 }), { times: 1 });
  const grid = await openPlayground(site, page);
  const { members, sites } = regionalNetwork({ members: 30, sites: 8, depots: 4, capacity: 0.8, seed: 10 });
  const fetched = [];
  page.context().on("request", (request) => fetched.push(request.url().split("/").at(-1)));
  await grid.workbook.addSheet({
    name: "Network",
    cells: [
      ["Kassel", { formula: "=CLUSTER.PLACE(A1)" }],
      [{ formula: `=INDEX(CLUSTER.NETWORK(A3:D33,A34:E42,,,"summary"),5,2)` }],
      ["Member", "Demand", "X", "Y"],
      ...members.map(({ name, demand, position }) => [name, demand, position.x, position.y]),
      ["Site", "Fixed cost", "Capacity", "X", "Y"],
      ...sites.map(({ name, fixedCost, capacity, position }) => [name, fixedCost, capacity, position.x, position.y]),
    ],
  });
  expect(await grid.value("A2")).toBe("optimal");
  expect(fetched).toContain("highs.wasm");
  expect(await grid.message("B1")).toMatch(/list of towns did not load.*503/);
  await grid.type("A1", "Ulm");
  expect(await grid.value("D1")).toBe("Ulm, Germany");
}, 120_000);
