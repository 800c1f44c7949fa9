import { bestUnits, costOf, fittingUnits, isStepped, spaceOf, TIE, type Knapsack, type Resources } from "./knapsack";
import type { Order, Plan } from "./plan";

/** A run of items to look through. It wraps round from the last item to the first. */
export interface Stretch {
  start: number;
  count: number;
}

/**
 * For a plan that breaks a limit: the change to one item that frees the most of what is lacking for its cost. In each
 * segment it tries the order that ends the shortage, and the order that `multipliers` favour, or else the next smaller
 * one.
 */
export function cheapestRelief(
  knapsack: Knapsack,
  plan: Plan,
  multipliers: Resources,
  { start, count }: Stretch,
): Order | undefined {
  const { first, budget, low, high, limits } = knapsack;
  const shortage = shortageOf(limits, plan.space, plan.budget);
  let best: Order | undefined;
  let leastRate = Infinity;
  for (let step = 0; step < count; step++) {
    const item = (start + step) % knapsack.itemCount;
    const current = plan.segments[item];
    const cost = costOf(knapsack, current, plan.units[item]);
    const otherSpace = plan.space - spaceOf(knapsack, current, plan.units[item]);
    const otherBudget = plan.budget - budget[current] * plan.units[item];
    for (let segment = first[item]; segment < first[item + 1]; segment++) {
      const fewest = low[segment];
      if (fewest > high[segment]) continue;
      const left = shortageOf(
        limits,
        otherSpace + spaceOf(knapsack, segment, fewest),
        otherBudget + budget[segment] * fewest,
      );
      const leastExtra = costOf(knapsack, segment, high[segment]) - cost;
      if (left >= shortage || (leastExtra >= 0 && leastExtra >= leastRate * (shortage - left))) continue;
      const fitting = fittingUnits(knapsack, segment, limits.space - otherSpace, limits.budget - otherBudget);
      const favoured = bestUnits(knapsack, segment, multipliers);
      const smaller =
        segment === current ? Math.min(favoured, nextSmaller(knapsack, segment, plan.units[item])) : favoured;
      for (let attempt = 0; attempt < 2; attempt++) {
        const units = Math.max(fewest, attempt === 0 ? fitting : smaller);
        const relief =
          shortage -
          shortageOf(limits, otherSpace + spaceOf(knapsack, segment, units), otherBudget + budget[segment] * units);
        const extraCost = costOf(knapsack, segment, units) - cost;
        if (relief <= shortage * NO_RELIEF || extraCost >= leastRate * relief) continue;
        leastRate = extraCost / relief;
        best = { item, segment, units };
      }
    }
  }
  return best;
}

/** One unit fewer or, where that would free no pallet place, a pallet fewer. */
function nextSmaller(knapsack: Knapsack, segment: number, units: number): number {
  if (!isStepped(knapsack, segment)) return units - 1;
  return fittingUnits(knapsack, segment, spaceOf(knapsack, segment, units) - 1, Infinity);
}

/** Relief of less than this share of the shortage is rounding. */
const NO_RELIEF = 1e-9;

/** How far the limits are passed, as the sum of a fraction of each. */
function shortageOf(limits: Resources, space: number, budget: number): number {
  const ofSpace = space > limits.space ? (space - limits.space) / limits.space : 0;
  return budget > limits.budget ? ofSpace + (budget - limits.budget) / limits.budget : ofSpace;
}

/** An order that passes a limit by more than this share does not fit, however it is rounded. */
const NO_ROOM = 1e-11;

/** For a plan within the limits: the change to one item that saves the most and still fits. */
export function greatestSaving(knapsack: Knapsack, plan: Plan, { start, count }: Stretch): Order | undefined {
  const { first, space, budget, low, high, limits } = knapsack;
  const [spaceLeft, budgetLeft] = [
    limits.space * (1 + NO_ROOM) - plan.space,
    limits.budget * (1 + NO_ROOM) - plan.budget,
  ];
  let best: Order | undefined;
  let greatest = 0;
  for (let step = 0; step < count; step++) {
    const item = (start + step) % knapsack.itemCount;
    const current = plan.segments[item];
    const present = plan.units[item];
    const spaceRoom = spaceLeft + spaceOf(knapsack, current, present);
    const budgetRoom = budgetLeft + budget[current] * present;
    for (let segment = first[item], last = first[item + 1]; segment < last; segment++) {
      const fewest = segment === current ? present + 1 : low[segment];
      if (fewest > high[segment] || space[segment] * fewest > spaceRoom || budget[segment] * fewest > budgetRoom)
        continue;
      const costToBeat = costOf(knapsack, current, present) * (1 - TIE);
      if (costToBeat - costOf(knapsack, segment, high[segment]) <= greatest) continue;
      const units = unitsInPlaceOf(knapsack, plan, item, segment);
      if (units < knapsack.low[segment]) continue;
      const saving = costToBeat - costOf(knapsack, segment, units);
      if (saving <= greatest) continue;
      greatest = saving;
      best = { item, segment, units };
    }
  }
  return best;
}

/** The most units of a segment that fit in place of the item's present order. */
export function unitsInPlaceOf(knapsack: Knapsack, plan: Plan, item: number, segment: number): number {
  const current = plan.segments[item];
  const spaceRoom = knapsack.limits.space - plan.space + spaceOf(knapsack, current, plan.units[item]);
  const budgetRoom = knapsack.limits.budget - plan.budget + knapsack.budget[current] * plan.units[item];
  return fittingUnits(knapsack, segment, spaceRoom, budgetRoom);
}
