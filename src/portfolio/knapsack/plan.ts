import { RunningSum } from "../../numeric/sum";
import { bestUnits, chargeOf, cheapestUnits, costOf, spaceOf, TIE, type Knapsack, type Resources } from "./knapsack";

/** One order for each item of a knapsack, with the totals of them all. */
export interface Plan extends Resources {
  segments: Int32Array;
  units: Float64Array;
  cost: number;
}

/** One item's order: so many loading units from one of its segments. */
export interface Order {
  item: number;
  segment: number;
  units: number;
}

export function emptyPlan({ itemCount }: Knapsack): Plan {
  return { segments: new Int32Array(itemCount), units: new Float64Array(itemCount), cost: 0, space: 0, budget: 0 };
}

export function copyPlan({ segments, units, cost, space, budget }: Plan): Plan {
  return { segments: segments.slice(), units: units.slice(), cost, space, budget };
}

export function orderOf(plan: Plan, item: number): Order {
  return { item, segment: plan.segments[item], units: plan.units[item] };
}

export function fits({ limits }: Knapsack, used: Resources): boolean {
  return used.space <= limits.space && used.budget <= limits.budget;
}

export function ordersDiffer(first: Plan, second: Plan, item: number): boolean {
  return first.units[item] !== second.units[item] || first.segments[item] !== second.segments[item];
}

/** Replaces one item's order and keeps the totals up to date. */
export function place(knapsack: Knapsack, plan: Plan, { item, segment, units }: Order): void {
  const oldSegment = plan.segments[item];
  const oldUnits = plan.units[item];
  plan.cost += costOf(knapsack, segment, units) - costOf(knapsack, oldSegment, oldUnits);
  plan.space += spaceOf(knapsack, segment, units) - spaceOf(knapsack, oldSegment, oldUnits);
  plan.budget += knapsack.budget[segment] * units - knapsack.budget[oldSegment] * oldUnits;
  plan.segments[item] = segment;
  plan.units[item] = units;
}

/** The totals of some items' orders, free of the rounding that many small changes leave behind. */
export class Totals {
  readonly cost = new RunningSum();
  readonly space = new RunningSum();
  readonly budget = new RunningSum();

  /** Adds the orders of the items from `start` up to `end`, or of those that `list` has there. */
  add(knapsack: Knapsack, { segments, units }: Plan, start: number, end: number, list?: Int32Array): this {
    const { purchase, ordering, holding, space, budget, wholeSpace } = knapsack;
    for (let index = start; index < end; index++) {
      const item = list ? list[index] : index;
      const segment = segments[item];
      const count = units[item];
      this.cost.add(purchase[segment] + ordering[segment] / count + holding[segment] * count);
      this.space.add(wholeSpace ? spaceOf(knapsack, segment, count) : space[segment] * count);
      if (budget[segment] > 0) this.budget.add(budget[segment] * count);
    }
    return this;
  }

  copy(): Totals {
    const copy = new Totals();
    Object.assign(copy.cost, this.cost);
    Object.assign(copy.space, this.space);
    Object.assign(copy.budget, this.budget);
    return copy;
  }

  /** Makes them the plan's. */
  enterIn(plan: Plan): Plan {
    plan.cost = this.cost.value;
    plan.space = this.space.value;
    plan.budget = this.budget.value;
    return plan;
  }
}

/** Adds the totals up afresh. */
export function retotal(knapsack: Knapsack, plan: Plan): Plan {
  return new Totals().add(knapsack, plan, 0, knapsack.itemCount).enterIn(plan);
}

/**
 * Gives the items from `start` up to `end`, or those that `list` has there, their cheapest orders at these multipliers,
 * and leaves the totals as they were. The solver spends most of its time here, so the loop works on the bare arrays.
 */
export function chooseOrders(
  knapsack: Knapsack,
  plan: Plan,
  multipliers: Resources,
  start: number,
  end: number,
  list?: Int32Array,
): void {
  const { first, purchase, ordering, holding, space, budget, low, high, wholeSpace } = knapsack;
  const { space: onSpace, budget: onBudget } = multipliers;
  const { segments, units } = plan;
  for (let index = start; index < end; index++) {
    const item = list ? list[index] : index;
    let least = Infinity;
    for (let segment = first[item], last = first[item + 1]; segment < last; segment++) {
      const fewest = low[segment];
      const most = high[segment];
      if (fewest > most) continue;
      const perUnit = holding[segment] + onSpace * space[segment] + onBudget * budget[segment];
      const perOrder = ordering[segment];
      let best = cheapestUnits(perOrder, perUnit, fewest, most);
      let charged = purchase[segment] + perOrder / best + perUnit * best;
      if (wholeSpace && charged < least) {
        best = bestUnits(knapsack, segment, multipliers);
        charged = costOf(knapsack, segment, best) + chargeOf(knapsack, segment, best, multipliers);
      }
      if (charged >= least) continue;
      least = charged * (1 - TIE);
      segments[item] = segment;
      units[item] = best;
    }
  }
}

/** What every item would order on its own, ignoring the limits, when resources have these multipliers. */
export function lagrangianPlan(knapsack: Knapsack, multipliers: Resources): Plan {
  const plan = emptyPlan(knapsack);
  chooseOrders(knapsack, plan, multipliers, 0, knapsack.itemCount);
  return retotal(knapsack, plan);
}

/** The plan's cost without its purchases. */
export function logisticsOf({ itemCount, ordering, holding }: Knapsack, { segments, units }: Plan): number {
  let total = 0;
  for (let item = 0; item < itemCount; item++) {
    total += ordering[segments[item]] / units[item] + holding[segments[item]] * units[item];
  }
  return total;
}
