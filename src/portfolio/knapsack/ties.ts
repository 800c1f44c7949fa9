import { costOf, TIE, type Knapsack } from "./knapsack";
import { unitsInPlaceOf } from "./moves";
import { copyPlan, orderOf, place, type Plan } from "./plan";
import { findTwins } from "./twins";

/**
 * Among plans of the same cost, favours smaller orders, the own warehouse, and the earlier row for either: an item
 * moves to an earlier segment that is as cheap and fits, and identical items have their orders in rising order.
 */
export function settleTies(knapsack: Knapsack, found: Plan): Plan {
  const plan = copyPlan(found);
  for (const group of new Set(findTwins(knapsack).values())) dealInOrder(knapsack, plan, group);
  if (knapsack.outsourced.includes(1))
    for (let item = 0; item < knapsack.itemCount; item++) vacateIfFree(knapsack, plan, item);
  for (let item = 0; item < knapsack.itemCount; item++) takeEarliestSegment(knapsack, plan, item);
  return plan;
}

/**
 * Items that cost the same in either warehouse all move out first, so that they come back in the order of their rows.
 */
function vacateIfFree(knapsack: Knapsack, plan: Plan, item: number): void {
  const outside = plan.segments[item] + 1;
  const isFree =
    outside < knapsack.first[item + 1] &&
    knapsack.outsourced[outside] === 1 &&
    knapsack.holding[outside] === knapsack.holding[outside - 1];
  if (isFree) place(knapsack, plan, { item, segment: outside, units: plan.units[item] });
}

function takeEarliestSegment(knapsack: Knapsack, plan: Plan, item: number): void {
  if (plan.segments[item] === knapsack.first[item]) return;
  const cost = costOf(knapsack, plan.segments[item], plan.units[item]);
  const ceiling = cost * (1 + 2 * TIE);
  for (let segment = knapsack.first[item]; segment < plan.segments[item]; segment++) {
    if (knapsack.purchase[segment] > ceiling || costOf(knapsack, segment, knapsack.high[segment]) > ceiling) continue;
    const units = Math.min(plan.units[item], unitsInPlaceOf(knapsack, plan, item, segment));
    const isAsGood = units >= knapsack.low[segment] && costOf(knapsack, segment, units) <= cost * (1 + TIE);
    if (isAsGood) place(knapsack, plan, { item, segment, units });
  }
}

function dealInOrder(knapsack: Knapsack, plan: Plan, group: number[]): void {
  const orders = group.map((item) => orderOf(plan, item));
  orders.sort(
    (one, other) => one.units - other.units || knapsack.outsourced[one.segment] - knapsack.outsourced[other.segment],
  );
  orders.forEach(({ item, segment, units }, rank) => {
    plan.segments[group[rank]] = segment - knapsack.first[item] + knapsack.first[group[rank]];
    plan.units[group[rank]] = units;
  });
}
