import {
  bestUnits,
  cheapestUnits,
  leastCharged,
  segmentCount,
  unitCharge,
  withOwnRanges,
  type Knapsack,
  type Resources,
} from "../knapsack/knapsack";

/**
 * Rules out every order whose reduced cost is above the allowance. An order's reduced cost is how much more it costs,
 * charges included, than the item's cheapest. Any plan within the limits costs at least the relaxation's bound plus the
 * reduced costs of its orders, so a plan within `allowance` of the bound uses none of those ruled out.
 */
export function fixByReducedCost(knapsack: Knapsack, multipliers: Resources, allowance: number): Knapsack {
  const narrowed = withOwnRanges(knapsack);
  const { first, purchase, ordering, holding, space, budget, low, high, wholeSpace } = knapsack;
  const { space: onSpace, budget: onBudget } = multipliers;
  const charged = new Float64Array(segmentCount(knapsack));
  for (let item = 0; item < knapsack.itemCount; item++) {
    const start = first[item];
    const end = first[item + 1];
    let least = Infinity;
    for (let segment = start; segment < end; segment++) {
      if (low[segment] > high[segment]) continue;
      const perUnit = holding[segment] + onSpace * space[segment] + onBudget * budget[segment];
      const units = cheapestUnits(ordering[segment], perUnit, low[segment], high[segment]);
      const cost = wholeSpace
        ? leastCharged(knapsack, segment, multipliers)
        : purchase[segment] + ordering[segment] / units + perUnit * units;
      charged[segment] = cost;
      if (cost < least) least = cost;
    }
    const ceiling = least + allowance;
    for (let segment = start; segment < end; segment++) {
      if (charged[segment] > ceiling) narrowed.high[segment] = 0;
      else if (low[segment] < high[segment]) keepUpTo(narrowed, segment, multipliers, ceiling);
    }
  }
  return narrowed;
}

/** The orders that cost at most `ceiling` lie between the roots of perUnit × units² - spare × units + ordering. */
function keepUpTo(knapsack: Knapsack, segment: number, multipliers: Resources, ceiling: number): void {
  const ordering = knapsack.ordering[segment];
  const perUnit = knapsack.holding[segment] + unitCharge(knapsack, segment, multipliers);
  const spare = ceiling * (1 + 4 * Number.EPSILON) - knapsack.purchase[segment];
  const half = (spare + Math.sqrt(Math.max(0, spare * spare - 4 * perUnit * ordering))) / 2;
  if (!(half > 0)) return;
  const best = bestUnits(knapsack, segment, multipliers);
  knapsack.low[segment] = Math.max(knapsack.low[segment], Math.min(best, Math.ceil(ordering / half)));
  knapsack.high[segment] = Math.min(knapsack.high[segment], Math.max(best, Math.floor(half / perUnit)));
}
