import type { Effort } from "../../../search/effort";
import { segmentCount, type Knapsack, type Resources } from "../../knapsack/knapsack";
import { chooseOrders, emptyPlan, retotal, type Plan } from "../../knapsack/plan";
import { Bracket } from "./bracket";
import { FamilyLimits, surcharged, type Cardinality } from "./cardinality";

/** The Lagrangian subproblem: the cheapest plan when space and budget are charged for, and not limited. */
export class Subproblem {
  private readonly families: FamilyLimits[];
  private readonly isInFamily: Uint8Array;
  private readonly bracket: Bracket;

  constructor(
    readonly knapsack: Knapsack,
    constraints: readonly Cardinality[],
    private readonly effort: Effort,
  ) {
    this.bracket = new Bracket(knapsack);
    this.isInFamily = new Uint8Array(knapsack.itemCount);
    this.families = [...new Set(constraints.map(({ family }) => family))].map((family) => {
      for (const item of family.items) this.isInFamily[item] = 1;
      return new FamilyLimits(
        knapsack,
        family,
        constraints.filter((constraint) => constraint.family === family),
      );
    });
  }

  /** Whether each item chooses alone. */
  get isSeparable(): boolean {
    return this.families.length === 0;
  }

  /** At most so many items have different orders on the two sides of the best multipliers so far. */
  get undecidedCount(): number {
    return this.bracket.narrowed();
  }

  /** There is no plan if the cardinality constraints contradict each other. Later calls may write over it. */
  planAt(multipliers: Resources): Plan | undefined {
    const { knapsack, effort } = this;
    effort.spend(segmentCount(knapsack));
    if (this.isSeparable) return this.bracket.planAt(multipliers);
    const plan = emptyPlan(knapsack);
    for (let start = 0, end = 0; start < knapsack.itemCount; start = ++end) {
      while (end < knapsack.itemCount && !this.isInFamily[end]) end++;
      if (end > start) chooseOrders(knapsack, plan, multipliers, start, end);
    }
    for (const family of this.families) {
      const steps = family.choose(plan, multipliers);
      if (steps < 0) return undefined;
      effort.spend(steps);
    }
    return retotal(knapsack, plan);
  }

  /** The knapsack in which each item, choosing alone at the latest multipliers, could choose as in the latest plan. */
  get separated(): Knapsack {
    return surcharged(this.knapsack, this.families);
  }
}
