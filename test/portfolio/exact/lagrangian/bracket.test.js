import { expect, it } from "vitest";
import { seededRandom } from "../../../../src/numeric/random";
import { Bracket } from "../../../../src/portfolio/exact/lagrangian/bracket";
import { buildKnapsack } from "../../../../src/portfolio/knapsack/buildKnapsack";
import { catalogue } from "../../catalogue";
import { withTiers } from "../../problems";

/** The totals of each item's cheapest order, charges included, by trying every order. */
function byEnumeration({ items }, multipliers) {
  const totals = { cost: 0, space: 0, budget: 0 };
  for (const { demand, orderCost, transportCost, holdingRate, loadingUnit, maxQuantity, breaks } of items) {
    let best = { charged: Infinity };
    for (let space = loadingUnit; space <= maxQuantity; space += loadingUnit) {
      const { price } = breaks.findLast(({ from }) => from <= space);
      const budget = price * space;
      const cost = demand * price + ((orderCost + transportCost) * demand) / space + (holdingRate * budget) / 2;
      const charged = cost + multipliers.space * space + multipliers.budget * budget;
      if (charged < best.charged) best = { charged, cost, space, budget };
    }
    for (const key in totals) totals[key] += best[key];
  }
  return totals;
}

it.each([1, 2, 3])("gives each trial's cheapest plan, inside its bracket and out of it (seed %i)", (seed) => {
  const random = seededRandom(seed);
  const problem = { ...catalogue(40, seed), budget: 1e12 };
  const bracket = new Bracket(buildKnapsack(withTiers(problem)));
  let [low, high, budget] = [0, 20, 0];
  let narrowest = Infinity;
  for (let trial = 0; trial < 60; trial++) {
    if (trial % 20 === 19) [low, high, budget] = [0, 20, random() / 100];
    const multipliers = { space: low + (high - low) * random(), budget };
    const [plan, expected] = [bracket.planAt(multipliers), byEnumeration(problem, multipliers)];
    for (const key in expected) expect(plan[key] / expected[key]).toBeCloseTo(1, 12);
    if (expected.space > problem.capacity) low = multipliers.space;
    else high = multipliers.space;
    narrowest = Math.min(narrowest, bracket.narrowed());
  }
  expect(narrowest).toBe(1);
});
