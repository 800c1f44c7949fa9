import {
  chargeOf,
  costOf,
  filledUp,
  isOpen,
  leastCharged,
  isStepped,
  spaceOf,
  unitCharge,
  useOf,
  type Knapsack,
  type Resources,
} from "../../knapsack/knapsack";
import type { Order, Plan } from "../../knapsack/plan";
import { firstStepCost } from "../reducedCostFixing";

/** What a set of items can do to a plan's totals. */
export interface Reach {
  /** The least reduced cost for each unit of money's worth of resources that the items take or give up. */
  gradient: number;
  canFree: Resources;
  canTake: Resources;
}

/** An item that still has a choice, and the reach of all that come after it. */
export interface CoreItem {
  item: number;
  rest: Reach;
}

/** Another order for an item, and how it differs from the base plan's. */
export interface Change extends Order, Resources {
  cost: number;
  reducedCost: number;
}

/** Those of the items that have another order than the base plan's, the ones that give way most easily first. */
export function coreOf(knapsack: Knapsack, base: Plan, multipliers: Resources, items: number[]): CoreItem[] {
  const movable = items
    .filter((item) => hasChoice(knapsack, base, item))
    .map((item) => ({ item, reach: reachOf(knapsack, base, multipliers, item) }));
  movable.sort((first, second) => first.reach.gradient - second.reach.gradient);
  let rest = noReach();
  const lastFirst = movable.reverse().map(({ item, reach }) => {
    const coreItem = { item, rest };
    rest = joined(reach, rest);
    return coreItem;
  });
  return lastFirst.reverse();
}

/** The reach of two sets of items together. */
export function joined(first: Reach, second: Reach): Reach {
  return {
    gradient: Math.min(first.gradient, second.gradient),
    canFree: plus(first.canFree, second.canFree),
    canTake: plus(first.canTake, second.canTake),
  };
}

/** The number of orders that an item has left. */
export function choiceCount(knapsack: Knapsack, item: number): number {
  let count = 0;
  for (let segment = knapsack.first[item]; segment < knapsack.first[item + 1]; segment++) {
    if (isOpen(knapsack, segment)) count += orderCount(knapsack, segment);
  }
  return count;
}

function orderCount(knapsack: Knapsack, segment: number): number {
  const low = knapsack.low[segment];
  const high = knapsack.high[segment];
  if (!isStepped(knapsack, segment) || knapsack.budget[segment] > 0) return high - low + 1;
  return Math.min(high - low, spaceOf(knapsack, segment, high) - spaceOf(knapsack, segment, low)) + 1;
}

/** Every order that the item has left, other than the base plan's. */
export function changesOf(knapsack: Knapsack, base: Plan, multipliers: Resources, item: number): Change[] {
  const changes: Change[] = [];
  const baseSegment = base.segments[item];
  const baseUnits = base.units[item];
  const least = leastOf(knapsack, multipliers, item);
  for (let segment = knapsack.first[item]; segment < knapsack.first[item + 1]; segment++) {
    for (let units = knapsack.low[segment]; units <= knapsack.high[segment]; units++) {
      units = filledUp(knapsack, segment, units);
      if (segment === baseSegment && units === baseUnits) continue;
      const cost = costOf(knapsack, segment, units);
      changes.push({
        item,
        segment,
        units,
        cost: cost - costOf(knapsack, baseSegment, baseUnits),
        space: spaceOf(knapsack, segment, units) - spaceOf(knapsack, baseSegment, baseUnits),
        budget: knapsack.budget[segment] * units - knapsack.budget[baseSegment] * baseUnits,
        reducedCost: Math.max(0, cost + chargeOf(knapsack, segment, units, multipliers) - least),
      });
    }
  }
  return changes;
}

function hasChoice(knapsack: Knapsack, base: Plan, item: number): boolean {
  const segment = base.segments[item];
  const units = base.units[item];
  const keepsBase =
    knapsack.low[segment] <= units && units <= knapsack.high[segment] && filledUp(knapsack, segment, units) === units;
  return choiceCount(knapsack, item) > (keepsBase ? 1 : 0);
}

function leastOf(knapsack: Knapsack, multipliers: Resources, item: number): number {
  let least = Infinity;
  for (let segment = knapsack.first[item]; segment < knapsack.first[item + 1]; segment++) {
    least = Math.min(least, leastCharged(knapsack, segment, multipliers));
  }
  return least;
}

function reachOf(knapsack: Knapsack, base: Plan, multipliers: Resources, item: number): Reach {
  const reach = noReach();
  const baseSegment = base.segments[item];
  const baseUnits = base.units[item];
  const least = leastOf(knapsack, multipliers, item);
  for (let segment = knapsack.first[item]; segment < knapsack.first[item + 1]; segment++) {
    if (!isOpen(knapsack, segment)) continue;
    let farthest = 0;
    for (const resource of RESOURCES) {
      const baseUse = useOf(knapsack, resource, baseSegment, baseUnits);
      const freed = baseUse - useOf(knapsack, resource, segment, knapsack.low[segment]);
      const taken = useOf(knapsack, resource, segment, knapsack.high[segment]) - baseUse;
      reach.canFree[resource] = Math.max(reach.canFree[resource], freed);
      reach.canTake[resource] = Math.max(reach.canTake[resource], taken);
      farthest += multipliers[resource] * Math.max(Math.abs(freed), Math.abs(taken));
    }
    if (segment === baseSegment && isStepped(knapsack, segment)) {
      reach.gradient = Math.min(reach.gradient, steppedGradient(knapsack, segment, baseUnits, multipliers, least));
      continue;
    }
    const worth = segment === baseSegment ? unitCharge(knapsack, segment, multipliers) : farthest;
    const reducedCost =
      segment === baseSegment
        ? firstStepCost(knapsack, segment, baseUnits, knapsack.holding[segment] + worth)
        : leastCharged(knapsack, segment, multipliers) - least;
    if (worth > 0) reach.gradient = Math.min(reach.gradient, Math.max(0, reducedCost) / worth);
  }
  return reach;
}

/** Along a sawtooth any order may be the easiest. Where there are too many to look at, 0 is a safe answer. */
function steppedGradient(
  knapsack: Knapsack,
  segment: number,
  baseUnits: number,
  multipliers: Resources,
  least: number,
): number {
  if (orderCount(knapsack, segment) > MOST_STEPS_TRIED) return 0;
  const baseCharge = chargeOf(knapsack, segment, baseUnits, multipliers);
  let gradient = STEEPEST;
  for (let units = knapsack.low[segment]; units <= knapsack.high[segment]; units++) {
    units = filledUp(knapsack, segment, units);
    const charge = chargeOf(knapsack, segment, units, multipliers);
    const reducedCost = Math.max(0, costOf(knapsack, segment, units) + charge - least);
    if (charge !== baseCharge) gradient = Math.min(gradient, reducedCost / Math.abs(charge - baseCharge));
  }
  return gradient;
}

const MOST_STEPS_TRIED = 64;

const RESOURCES = ["space", "budget"] as const;

/** Finite, so that it can be multiplied by a multiplier of 0. */
const STEEPEST = 1e100;

function noReach(): Reach {
  return { gradient: STEEPEST, canFree: { space: 0, budget: 0 }, canTake: { space: 0, budget: 0 } };
}

function plus(first: Resources, second: Resources): Resources {
  return { space: first.space + second.space, budget: first.budget + second.budget };
}
