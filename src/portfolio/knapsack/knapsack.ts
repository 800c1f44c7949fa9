import { roundDown, roundUp } from "../../numeric/rounding";

/** An amount, or a Lagrange multiplier, for each of the two things that items compete for. */
export interface Resources {
  space: number;
  budget: number;
}

/**
 * The portfolio as a multiple-choice knapsack: each item is a class, from which exactly one order is chosen. Orders are
 * not listed. A segment is one item's run of orders at one price, with one number of trucks, in one warehouse. An order
 * of `units` loading units from it costs purchase + ordering / units + holding × units, and takes space × units and
 * budget × units. The arrays hold one entry for each segment, an item's segments side by side.
 */
export interface Knapsack {
  itemCount: number;
  /** An item's segments run from `first[item]` up to, but not including, `first[item + 1]`. */
  first: Int32Array;
  purchase: Float64Array;
  ordering: Float64Array;
  holding: Float64Array;
  space: Float64Array;
  budget: Float64Array;
  unitPrice: Float64Array;
  outsourced: Uint8Array;
  /** The fewest loading units. A segment whose `low` is above its `high` has been ruled out. */
  low: Float64Array;
  /** The most loading units worth ordering: cost falls all the way from `low` to here. */
  high: Float64Array;
  /** Where the problem sets no limit, no segment takes any of the resource and its limit here is 1. */
  limits: Resources;
  /** Whether each order's space is rounded up to a whole number, as pallet places are. */
  wholeSpace: boolean;
}

/** A knapsack with room for so many items and segments, all still 0. */
export function blankKnapsack(itemCount: number, size: number, limits: Resources, wholeSpace: boolean): Knapsack {
  const column = () => new Float64Array(size);
  return amended({
    itemCount,
    first: new Int32Array(itemCount + 1),
    purchase: column(),
    ordering: column(),
    holding: column(),
    space: column(),
    budget: column(),
    unitPrice: column(),
    outsourced: new Uint8Array(size),
    low: column(),
    high: column(),
    limits,
    wholeSpace,
  });
}

/**
 * Every knapsack is made here, so that all have one shape. With a spread's many shapes the solver is three times
 * slower.
 */
export function amended(knapsack: Knapsack, changes?: Partial<Knapsack>): Knapsack {
  const { itemCount, first, purchase, ordering, holding, space, budget, unitPrice, outsourced, low, high, limits } =
    knapsack;
  const copy = {
    itemCount,
    first,
    purchase,
    ordering,
    holding,
    space,
    budget,
    unitPrice,
    outsourced,
    low,
    high,
    limits,
    wholeSpace: knapsack.wholeSpace,
  };
  return Object.assign(copy, changes);
}

export const NO_CHARGE: Resources = { space: 0, budget: 0 };

/** Costs that differ by less than this fraction are a tie. */
export const TIE = 1e-14;

export function costOf(knapsack: Knapsack, segment: number, units: number): number {
  return knapsack.purchase[segment] + knapsack.ordering[segment] / units + knapsack.holding[segment] * units;
}

export function spaceOf(knapsack: Knapsack, segment: number, units: number): number {
  const space = knapsack.space[segment] * units;
  return knapsack.wholeSpace ? roundUp(space) : space;
}

export function useOf(knapsack: Knapsack, resource: keyof Resources, segment: number, units: number): number {
  return resource === "space" ? spaceOf(knapsack, segment, units) : knapsack.budget[segment] * units;
}

/** What an order is charged for the space and the budget that it takes. */
export function chargeOf(knapsack: Knapsack, segment: number, units: number, multipliers: Resources): number {
  return multipliers.space * spaceOf(knapsack, segment, units) + multipliers.budget * knapsack.budget[segment] * units;
}

/** That charge for each loading unit, without any rounding up of space. */
export function unitCharge(knapsack: Knapsack, segment: number, multipliers: Resources): number {
  return multipliers.space * knapsack.space[segment] + multipliers.budget * knapsack.budget[segment];
}

/** Whether the segment's orders can leave a pallet part-filled, so that their space rises in steps. */
export function isStepped(knapsack: Knapsack, segment: number): boolean {
  return knapsack.wholeSpace && !Number.isInteger(knapsack.space[segment]);
}

/** The segment's cheapest order, charges included. */
export function bestUnits(knapsack: Knapsack, segment: number, multipliers: Resources): number {
  const perUnit = knapsack.holding[segment] + unitCharge(knapsack, segment, multipliers);
  const units = cheapestUnits(knapsack.ordering[segment], perUnit, knapsack.low[segment], knapsack.high[segment]);
  return multipliers.space > 0 && isStepped(knapsack, segment)
    ? bestStep(knapsack, segment, multipliers, units)
    : units;
}

/** The cost, charges included, of the segment's cheapest order. */
export function leastCharged(knapsack: Knapsack, segment: number, multipliers: Resources): number {
  if (!isOpen(knapsack, segment)) return Infinity;
  const units = bestUnits(knapsack, segment, multipliers);
  return costOf(knapsack, segment, units) + chargeOf(knapsack, segment, units, multipliers);
}

/**
 * With whole pallets the charged cost is a sawtooth above the convex curve that part pallets would give. So this goes
 * outwards from that curve's lowest point, a pallet count at a time, until the curve itself is dearer than the best.
 */
function bestStep(knapsack: Knapsack, segment: number, multipliers: Resources, start: number): number {
  const [ordering, space, low, high] = [
    knapsack.ordering[segment],
    knapsack.space[segment],
    knapsack.low[segment],
    knapsack.high[segment],
  ];
  const perUnit = knapsack.holding[segment] + multipliers.budget * knapsack.budget[segment];
  let best = start;
  let least = Infinity;
  for (let direction = -1; direction <= 1; direction += 2) {
    for (let units = start; units >= low && units <= high;) {
      if (ordering / units + (perUnit + multipliers.space * space) * units >= least * (1 - TIE)) break;
      const places = roundUp(space * units);
      const fewest = Math.min(units, Math.max(low, roundDown((places - 1) / space) + 1));
      const most = Math.max(units, Math.min(high, roundDown(places / space)));
      const cheapest = cheapestUnits(ordering, perUnit, fewest, most);
      const charged = ordering / cheapest + perUnit * cheapest + multipliers.space * places;
      if (charged < least) [best, least] = [cheapest, charged];
      units = direction < 0 ? fewest - 1 : most + 1;
    }
  }
  return best;
}

/**
 * The first order from `units` on that no larger one beats: where only pallets count, the last that fits on its own.
 */
export function filledUp(knapsack: Knapsack, segment: number, units: number): number {
  if (!isStepped(knapsack, segment) || knapsack.budget[segment] > 0) return units;
  return Math.max(
    units,
    Math.min(knapsack.high[segment], roundDown(spaceOf(knapsack, segment, units) / knapsack.space[segment])),
  );
}

/** The first number of units, from `low` to `high`, at which one more saves no more ordering cost than `perUnit`. */
export function cheapestUnits(ordering: number, perUnit: number, low: number, high: number): number {
  const saved = ordering * (1 - TIE);
  if (saved <= perUnit * low * (low + 1)) return low;
  if (saved > perUnit * high * (high - 1)) return high;
  const units = Math.ceil(Math.sqrt(saved / perUnit + 0.25) - 0.5);
  return units < high ? units : high;
}

/** The most units of a segment that fit in the room given. Below `low`, the segment does not fit at all. */
export function fittingUnits(knapsack: Knapsack, segment: number, spaceRoom: number, budgetRoom: number): number {
  const space = knapsack.space[segment];
  const bySpace = isStepped(knapsack, segment) ? roundDown(Math.floor(spaceRoom) / space) : unitsIn(spaceRoom, space);
  return Math.min(knapsack.high[segment], bySpace, unitsIn(budgetRoom, knapsack.budget[segment]));
}

function unitsIn(room: number, perUnit: number): number {
  return perUnit > 0 ? Math.floor(room / perUnit) : Infinity;
}

export function isOpen(knapsack: Knapsack, segment: number): boolean {
  return knapsack.low[segment] <= knapsack.high[segment];
}

/** The segment of an item that has just one order left, or -1. */
export function onlyChoice(knapsack: Knapsack, item: number): number {
  let only = -1;
  for (let segment = knapsack.first[item]; segment < knapsack.first[item + 1]; segment++) {
    if (!isOpen(knapsack, segment)) continue;
    if (only >= 0 || knapsack.low[segment] < knapsack.high[segment]) return -1;
    only = segment;
  }
  return only;
}

export function hasBothLimits(knapsack: Knapsack): boolean {
  return takesBudget(knapsack) && knapsack.space.some((amount) => amount > 0);
}

/** An item that takes budget does so in all its segments. */
export function takesBudget({ first, budget, itemCount }: Knapsack): boolean {
  for (let item = 0; item < itemCount; item++) if (budget[first[item]] > 0) return true;
  return false;
}

export function segmentCount(knapsack: Knapsack): number {
  return knapsack.first[knapsack.itemCount];
}

/** A copy whose ranges can be narrowed without touching the original's. */
export function withOwnRanges(knapsack: Knapsack): Knapsack {
  return amended(knapsack, { low: knapsack.low.slice(), high: knapsack.high.slice() });
}
