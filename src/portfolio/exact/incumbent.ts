import type { Effort } from "../../search/effort";
import type { Knapsack } from "../knapsack/knapsack";
import { copyPlan, fits, logisticsOf, retotal, type Plan } from "../knapsack/plan";

/** Within this gap a plan is the optimum as far as floating-point numbers can tell. */
export const EXACT_GAP = 3e-13;

/** The gap that a search settles for, until it has spent so many steps: the smaller of two shares. */
export interface TargetGap {
  ofTotal: number;
  /** Of the ordering and holding cost. Most of the total is purchases, which can hide a poor plan. */
  ofLogistics: number;
  steps: number;
}

/** The best plan found so far, and how much better another would have to be to be worth looking for. */
export class Incumbent {
  private expand = copyPlan;
  private logistics: number | undefined;

  constructor(
    readonly knapsack: Knapsack,
    public plan: Plan,
    readonly effort: Effort,
    /** From the smallest gap to the largest. When the last one's steps are spent, the search ends. */
    private readonly targets: readonly TargetGap[],
  ) {}

  /** From now on, plans are offered for a core problem, and `expand` makes each a new plan for the whole knapsack. */
  readThrough(expand: (plan: Plan) => Plan): void {
    this.expand = expand;
  }

  /** Keeps a copy of the plan if it fits and is cheaper. */
  offer(plan: Plan): void {
    if (plan.cost >= this.plan.cost || !fits(this.knapsack, plan)) return;
    this.effort.spend(3 * this.knapsack.itemCount);
    const whole = retotal(this.knapsack, this.expand(plan));
    if (whole.cost >= this.plan.cost || !fits(this.knapsack, whole)) return;
    this.plan = whole;
    this.logistics = undefined;
  }

  /** Plans that cannot cost less than this are not looked for. */
  get cutoff(): number {
    return this.cutoffBelow(this.plan.cost);
  }

  /** The cutoff that a plan of this cost would set. */
  cutoffBelow(cost: number): number {
    const { ofTotal, ofLogistics } = this.target ?? this.targets[this.targets.length - 1];
    if (ofTotal <= EXACT_GAP) return cost - EXACT_GAP * cost;
    this.logistics ??= logisticsOf(this.knapsack, this.plan);
    return cost - Math.max(EXACT_GAP * cost, Math.min(ofTotal * cost, ofLogistics * this.logistics));
  }

  /** Whether the search has to go on, given this lower bound. */
  isAbove(bound: number): boolean {
    return bound < this.cutoff && !this.isFinal;
  }

  get isFinal(): boolean {
    return this.effort.stopped || this.target === undefined;
  }

  private get target(): TargetGap | undefined {
    return this.targets.find(({ steps }) => this.effort.steps < steps);
  }
}
