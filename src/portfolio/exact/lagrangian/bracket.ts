import type { Knapsack, Resources } from "../../knapsack/knapsack";
import { chooseOrders, emptyPlan, fits, ordersDiffer, Totals, type Plan } from "../../knapsack/plan";

interface Trial {
  multipliers: Resources;
  plan: Plan;
}

/**
 * `lagrangianPlan` for a search that closes in on one multiplier. An order that is an item's cheapest at two
 * multipliers is so at any between them. So once one has proved too low and another high enough, only the items that
 * differ between their plans have to choose again and be added up, and each trial about halves those.
 */
export class Bracket {
  private tooLow: Trial | undefined;
  private highEnough: Trial | undefined;
  private spare: Plan | undefined;
  /** All items, with the `undecided` ones first: those that chose in the latest trial. */
  private readonly items: Int32Array;
  private undecided = 0;
  /** The totals of the others. */
  private decided = new Totals();
  /** Whether the items that the latest trial decided have been moved to those. */
  private isNarrowed = false;

  constructor(private readonly knapsack: Knapsack) {
    this.items = new Int32Array(knapsack.itemCount);
    for (let item = 0; item < knapsack.itemCount; item++) this.items[item] = item;
  }

  /** Later trials write over the plan that this returns. */
  planAt(multipliers: Resources): Plan {
    const { knapsack, tooLow, highEnough, items } = this;
    const plan = this.spare ?? emptyPlan(knapsack);
    if (tooLow && highEnough && liesBetween(multipliers, tooLow.multipliers, highEnough.multipliers)) {
      plan.segments.set(tooLow.plan.segments);
      plan.units.set(tooLow.plan.units);
      this.decideWhereAlike(plan, highEnough.plan);
    } else {
      this.undecided = knapsack.itemCount;
      this.decided = new Totals();
    }
    chooseOrders(knapsack, plan, multipliers, 0, this.undecided, items);
    this.decided.copy().add(knapsack, plan, 0, this.undecided, items).enterIn(plan);
    const side = fits(knapsack, plan) ? "highEnough" : "tooLow";
    this.spare = this[side]?.plan;
    this[side] = { multipliers, plan };
    this.isNarrowed = false;
    return plan;
  }

  /** How many items differ between the closest trials on either side; all, until those differ in one multiplier only. */
  narrowed(): number {
    const { tooLow, highEnough } = this;
    if (!tooLow || !highEnough || !liesBetween(tooLow.multipliers, tooLow.multipliers, highEnough.multipliers))
      return this.knapsack.itemCount;
    this.decideWhereAlike(tooLow.plan, highEnough.plan);
    return this.undecided;
  }

  private decideWhereAlike(plan: Plan, other: Plan): void {
    if (this.isNarrowed) return;
    this.isNarrowed = true;
    const { items, undecided } = this;
    let unlike = 0;
    for (let index = 0; index < undecided; index++) {
      const item = items[index];
      if (!ordersDiffer(plan, other, item)) continue;
      items[index] = items[unlike];
      items[unlike++] = item;
    }
    this.decided.add(this.knapsack, plan, unlike, undecided, items);
    this.undecided = unlike;
  }
}

/** Whether one multiplier lies between those of two trials, and the other is the same in all three. */
function liesBetween(multipliers: Resources, low: Resources, high: Resources): boolean {
  const isWithin = (key: keyof Resources) => low[key] <= multipliers[key] && multipliers[key] <= high[key];
  return isWithin("space") && isWithin("budget") && (low.space === high.space || low.budget === high.budget);
}
