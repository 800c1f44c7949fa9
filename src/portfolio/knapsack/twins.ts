import type { Knapsack } from "./knapsack";

/** For each item that has any, the items with the very same segments, itself included, in the order of their rows. */
export type Twins = Map<number, number[]>;

/** Twins can trade orders without changing a plan's totals, so only one way of dealing the orders out needs a look. */
export function findTwins(knapsack: Knapsack): Twins {
  const { ordering, holding, first } = knapsack;
  const glances = new Float64Array(knapsack.itemCount);
  for (let item = 0; item < glances.length; item++) glances[item] = ordering[first[item]] + holding[first[item]];
  // Sorting finds the few repeated ones much sooner than a map of them all would.
  const sorted = glances.slice().sort();
  const repeated = new Set<number>();
  for (let index = 1; index < sorted.length; index++)
    if (sorted[index] === sorted[index - 1]) repeated.add(sorted[index]);
  const latestByFingerprint = new Map<number, number>();
  const twins: Twins = new Map();
  for (let item = 0; repeated.size > 0 && item < knapsack.itemCount; item++) {
    if (!repeated.has(glances[item])) continue;
    const key = fingerprint(knapsack, item);
    const earlier = latestByFingerprint.get(key);
    latestByFingerprint.set(key, item);
    if (earlier === undefined || !areAlike(knapsack, earlier, item)) continue;
    const group = twins.get(earlier) ?? [earlier];
    group.push(item);
    twins.set(earlier, group).set(item, group);
  }
  return twins;
}

function fingerprint(knapsack: Knapsack, item: number): number {
  let sum = 0;
  for (let segment = knapsack.first[item]; segment < knapsack.first[item + 1]; segment++) {
    const rates = knapsack.ordering[segment] + Math.PI * knapsack.holding[segment] + Math.E * knapsack.space[segment];
    sum += knapsack.purchase[segment] + rates + Math.LN2 * knapsack.low[segment] + Math.SQRT2 * knapsack.high[segment];
  }
  return sum;
}

function areAlike(knapsack: Knapsack, item: number, other: number): boolean {
  const { first, purchase, ordering, holding, space, budget, outsourced, low, high } = knapsack;
  const count = first[item + 1] - first[item];
  if (count !== first[other + 1] - first[other]) return false;
  for (const column of [purchase, ordering, holding, space, budget, outsourced, low, high]) {
    for (let offset = 0; offset < count; offset++) {
      if (column[first[item] + offset] !== column[first[other] + offset]) return false;
    }
  }
  return true;
}
