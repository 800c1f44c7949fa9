import { amended, blankKnapsack, hasBothLimits, isOpen, onlyChoice, type Knapsack } from "../knapsack/knapsack";
import { copyPlan, emptyPlan, retotal, type Plan } from "../knapsack/plan";

/** A smaller knapsack with the same plans and totals, and the way back to the whole one. */
export interface CoreProblem {
  /** Its first item has a single order, which stands for all the items that have no choice left. */
  knapsack: Knapsack;
  /** For each of its other items, which item of the whole that is. */
  origins: number[];
  /**
   * For each of its segments, a number that like items share: `RANKS_PER_SEGMENT` times the segment's place among its
   * item's in the whole, plus the loading units where it is a single order of a coarse segment.
   */
  ranks: Int32Array;
  expand(plan: Plan): Plan;
}

export const RANKS_PER_SEGMENT = 32;

const RATES = ["purchase", "ordering", "holding", "space", "budget", "unitPrice", "outsourced"] as const;

/** The orders of the whole's segment that one of the core's has. */
interface Part {
  segment: number;
  low: number;
  high: number;
  rank: number;
}

/** Leaves out the segments that are ruled out and the items that are settled, which most of a large portfolio is. */
export function coreProblem(whole: Knapsack): CoreProblem {
  const settled = emptyPlan(whole);
  const origins = [-1];
  const parts: Part[] = [{ segment: 0, low: 1, high: 1, rank: 0 }];
  const first = [0, 1];
  for (let item = 0; item < whole.itemCount; item++) {
    const only = onlyChoice(whole, item);
    if (only < 0) origins.push(item);
    else {
      settled.segments[item] = only;
      settled.units[item] = whole.low[only];
    }
  }
  const items = origins.slice(1);
  const isVariant = hasBothLimits(whole) ? variantTest(whole, items) : () => false;
  for (const item of items) {
    addParts(parts, whole, item, isVariant(item));
    first.push(parts.length);
  }
  const knapsack = blankKnapsack(origins.length, parts.length, whole.limits, whole.wholeSpace);
  knapsack.first.set(first);
  parts.forEach(({ low, high }, index) => {
    knapsack.low[index] = low;
    knapsack.high[index] = high;
  });
  for (const column of RATES) {
    const [from, to] = [whole[column], knapsack[column]];
    for (let index = 1; index < parts.length; index++) to[index] = from[parts[index].segment];
  }
  const { cost, space, budget } = totalsOfSettled(whole, settled);
  [knapsack.purchase[0], knapsack.space[0], knapsack.budget[0]] = [cost, space, budget];
  const expand = (core: Plan) => {
    const plan = copyPlan(settled);
    for (let item = 1; item < origins.length; item++) {
      plan.segments[origins[item]] = parts[core.segments[item]].segment;
      plan.units[origins[item]] = core.units[item];
    }
    return plan;
  };
  return { knapsack, origins, ranks: new Int32Array(parts.map(({ rank }) => rank)), expand };
}

/** A quick test of whether an item has a near twin: another whose loading unit and last tier agree to about 5%. */
function variantTest({ first, space, budget, low }: Knapsack, items: number[]): (item: number) => boolean {
  const roughly = (amount: number) => (amount > 0 ? Math.round(20 * Math.log(amount)) : 0);
  const keyOf = (item: number) =>
    (roughly(space[first[item]]) * 1e4 + roughly(budget[first[item]])) * 1e4 + roughly(low[first[item + 1] - 1]);
  const counts = new Map<number, number>();
  for (const key of items.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return (item) => counts.get(keyOf(item)) !== 1;
}

/**
 * Where an order is only a few loading units, one more is a jump like that to another tier. Dynamic programming copes
 * with that under one limit. Under two, each such order of a variant gets its own segment, so that they can be counted.
 */
function addParts(parts: Part[], whole: Knapsack, item: number, listsCoarse: boolean): void {
  for (let segment = whole.first[item]; segment < whole.first[item + 1]; segment++) {
    if (!isOpen(whole, segment)) continue;
    const low = whole.low[segment];
    const high = whole.high[segment];
    const rank = RANKS_PER_SEGMENT * (segment - whole.first[item]);
    if (!listsCoarse || high >= RANKS_PER_SEGMENT) parts.push({ segment, low, high, rank });
    else
      for (let units = low; units <= high; units++)
        parts.push({ segment, low: units, high: units, rank: rank + units });
  }
}

function totalsOfSettled(whole: Knapsack, { segments, units }: Plan): Plan {
  const plan = emptyPlan(whole);
  let itemCount = 0;
  for (let item = 0; item < whole.itemCount; item++) {
    if (units[item] === 0) continue;
    plan.segments[itemCount] = segments[item];
    plan.units[itemCount++] = units[item];
  }
  return retotal(amended(whole, { itemCount }), plan);
}
