import {
  amended,
  bestUnits,
  isStepped,
  leastCharged,
  unitCharge,
  withOwnRanges,
  type Knapsack,
  type Resources,
} from "../knapsack/knapsack";
import { chooseOrders, copyPlan, type Plan } from "../knapsack/plan";

/**
 * Rules out every order whose reduced cost is above the allowance. An order's reduced cost is how much more it costs,
 * charges included, than the item's cheapest. Any plan within the limits costs at least the relaxation's bound plus the
 * reduced costs of its orders, so a plan within `allowance` of the bound uses none of those ruled out.
 *
 * With `only`, just its items are looked at, and their ranges are written into its copy of the knapsack.
 */
export function fixByReducedCost(
  knapsack: Knapsack,
  multipliers: Resources,
  allowance: number,
  only?: { items: readonly number[]; copy: Knapsack },
): Knapsack {
  const narrowed = only?.copy ?? withOwnRanges(knapsack);
  const { first, low, high } = knapsack;
  const charged: number[] = [];
  for (let index = 0; index < (only?.items.length ?? knapsack.itemCount); index++) {
    const item = only ? only.items[index] : index;
    const start = first[item];
    const end = first[item + 1];
    let least = Infinity;
    for (let segment = start; segment < end; segment++) {
      const cost = leastCharged(knapsack, segment, multipliers);
      charged[segment - start] = cost;
      if (cost < least) least = cost;
    }
    const ceiling = least + allowance;
    for (let segment = start; segment < end; segment++) {
      const isKept = charged[segment - start] <= ceiling;
      narrowed.low[segment] = low[segment];
      narrowed.high[segment] = isKept ? high[segment] : 0;
      if (isKept && low[segment] < high[segment]) keepUpTo(narrowed, segment, multipliers, ceiling);
    }
  }
  return narrowed;
}

/**
 * For each item, a floor under the reduced cost of any other order than the plan's. An item whose floor is above an
 * allowance keeps its order, and needs no further look.
 */
export function leastReducedCosts(knapsack: Knapsack, plan: Plan, multipliers: Resources): Float64Array {
  const { itemCount, purchase, ordering, holding, space, budget, wholeSpace } = knapsack;
  const { space: onSpace, budget: onBudget } = multipliers;
  const others = amended(knapsack, { high: knapsack.high.slice() });
  for (let item = 0; item < itemCount; item++) others.high[plan.segments[item]] = 0;
  const runnersUp = copyPlan(plan);
  chooseOrders(others, runnersUp, multipliers, 0, itemCount);
  const floors = new Float64Array(itemCount);
  for (let item = 0; item < itemCount; item++) {
    const own = plan.segments[item];
    if (wholeSpace && isStepped(knapsack, own)) continue;
    const units = plan.units[item];
    const perUnit = holding[own] + onSpace * space[own] + onBudget * budget[own];
    floors[item] = firstStepCost(knapsack, own, units, perUnit);
    const other = runnersUp.segments[item];
    if (other === own) continue;
    const count = runnersUp.units[item];
    const perOther = holding[other] + onSpace * space[other] + onBudget * budget[other];
    const charged = purchase[other] + ordering[other] / count + perOther * count;
    floors[item] = Math.min(floors[item], charged - (purchase[own] + ordering[own] / units + perUnit * units));
  }
  return floors;
}

/** Cost is convex along a segment, so of its other orders the next larger or the next smaller adds the least. */
export function firstStepCost({ ordering, low, high }: Knapsack, segment: number, units: number, perUnit: number) {
  const up = units < high[segment] ? perUnit - ordering[segment] / (units * (units + 1)) : Infinity;
  const down = units > low[segment] ? ordering[segment] / (units * (units - 1)) - perUnit : Infinity;
  return up < down ? up : down;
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
