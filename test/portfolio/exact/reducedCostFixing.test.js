import { expect, it } from "vitest";
import { leastReducedCosts } from "../../../src/portfolio/exact/reducedCostFixing";
import { buildKnapsack } from "../../../src/portfolio/knapsack/buildKnapsack";
import { lagrangianPlan } from "../../../src/portfolio/knapsack/plan";
import { catalogue } from "../catalogue";
import { withTiers } from "../problems";

/** By how much each item's second cheapest order, charges included, is dearer than its cheapest. */
function margins(knapsack, multipliers) {
  const { first, purchase, ordering, holding, space, budget, low, high, wholeSpace } = knapsack;
  return Array.from({ length: knapsack.itemCount }, (_, item) => {
    const costs = [];
    for (let at = first[item]; at < first[item + 1]; at++) {
      for (let units = low[at]; units <= high[at]; units++) {
        const room = wholeSpace ? Math.ceil(space[at] * units - 1e-9) : space[at] * units;
        const charge = multipliers.space * room + multipliers.budget * budget[at] * units;
        costs.push(purchase[at] + ordering[at] / units + holding[at] * units + charge);
      }
    }
    const [least, second = Infinity] = costs.sort((one, other) => one - other);
    return second - least;
  });
}

function floorsAndMargins(problem, multipliers) {
  const knapsack = buildKnapsack(withTiers(problem));
  const floors = leastReducedCosts(knapsack, lagrangianPlan(knapsack, multipliers), multipliers);
  return margins(knapsack, multipliers).map((margin, item) => [floors[item], margin]);
}

it.each([
  { space: 0, budget: 0 },
  { space: 0.7, budget: 0 },
  { space: 3, budget: 0.04 },
])("finds each item's least reduced cost at %j", (multipliers) => {
  const problem = { ...catalogue(80, 2, { withBudget: true }), outsourcingFactor: 1.5 };
  for (const [floor, margin] of floorsAndMargins(problem, multipliers)) expect(floor).toBeCloseTo(margin, 6);
});

it("stays below it where part-filled pallets take a whole place", () => {
  const items = catalogue(80, 2).items.map((item, row) => ({
    ...item,
    piecesPerPallet: item.loadingUnit * (row % 2 ? 1 : 2.5),
  }));
  const pairs = floorsAndMargins({ items, palletPlaces: 1000 }, { space: 40, budget: 0 });
  for (const [floor, margin] of pairs) expect(floor).toBeLessThanOrEqual(margin + 1e-6);
  expect(pairs.filter(([floor]) => floor > 0).length).toBeGreaterThanOrEqual(40);
});
