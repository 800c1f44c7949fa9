import type { Search } from "../../search";
import type { Effort } from "../../search/effort";
import {
  hasBothLimits,
  NO_CHARGE,
  segmentCount,
  takesBudget,
  type Knapsack,
  type Resources,
} from "../knapsack/knapsack";
import type { Plan } from "../knapsack/plan";
import { settleTies } from "../knapsack/ties";
import { findTwins } from "../knapsack/twins";
import { coreProblem } from "./coreProblem";
import { cautiousPace, deepen, firstAllowance } from "./dynamic/deepen";
import { EXACT_GAP, Incumbent, type TargetGap } from "./incumbent";
import { MANY_ITEMS, relaxOneLimit } from "./lagrangian/oneLimit";
import { relax, type Relaxation } from "./lagrangian/relax";
import { offerRepaired, round } from "./lagrangian/round";
import { Subproblem } from "./lagrangian/subproblem";
import { fixByReducedCost } from "./reducedCostFixing";
import { branchAndBound } from "./tree/branchAndBound";
import { Families } from "./tree/families";

/** Within this gap a plan is called optimal. */
export const OPTIMAL_GAP = 1e-9;

/** A search goes on to the end of its work while its gap is wider than this share of the logistics cost. */
export const WIDEST_GAP = 8e-4;

/** With more items, a few greedy moves mostly come within the target gap, and are tried before dynamic programming. */
const MOST_ORDINARY = 20_000;

/** What is known about the least cost. */
export interface Proof {
  /** No plan within the limits costs less. */
  bound: number;
  /** The multipliers that give the best bound for the problem as a whole. */
  multipliers: Resources;
}

/** The cheapest plan of a knapsack, given any plan that fits. `thoroughness` scales the work allowed. */
export function* minimise(
  knapsack: Knapsack,
  start: Plan,
  effort: Effort,
  thoroughness = 1,
): Search<Proof & { plan: Plan }> {
  const hasBoth = hasBothLimits(knapsack);
  const targets = targetGaps(knapsack, hasBoth).map(({ ofTotal, ofLogistics, steps }) => ({
    ofTotal,
    ofLogistics,
    steps: effort.steps + thoroughness * steps,
  }));
  const incumbent = new Incumbent(knapsack, start, effort, targets);
  const subproblem = new Subproblem(knapsack, [], effort);
  const root = yield* !hasBoth && knapsack.itemCount >= MANY_ITEMS
    ? relaxOneLimit(subproblem, takesBudget(knapsack) ? "budget" : "space", incumbent)
    : relax(subproblem, NO_CHARGE, incumbent, Infinity);
  const { multipliers } = root;
  let { bound } = root;
  const hasBreakItem = bound < incumbent.plan.cost && subproblem.undecidedCount <= 1;
  const isHuge = knapsack.itemCount > MOST_ORDINARY;
  // An ordinary problem, with one limit and one undecided item, mostly yields to dynamic programming at once.
  if (hasBreakItem && !hasBoth && !isHuge) {
    const base = subproblem.planAt(multipliers) as Plan;
    const node = { relaxation: root, bound, allowance: firstAllowance(knapsack) };
    ({ bound } = yield* deepen(node, { knapsack, base }, incumbent, cautiousPace(knapsack)));
  }
  if (bound < incumbent.cutoff && !hasBreakItem) offerRepaired(round(subproblem, root), multipliers, incumbent);
  // With few items undecided, the best plan so far is the rounding that fits, and only has room left to fill.
  if (bound < incumbent.cutoff && (hasBreakItem || isHuge))
    offerRepaired({ knapsack, base: incumbent.plan }, multipliers, incumbent);
  if (incumbent.isAbove(bound)) bound = yield* searchCore(root, incumbent, bound);
  const plan = settleTies(knapsack, incumbent.plan);
  return { plan, bound: Math.min(bound, plan.cost), multipliers };
}

/** Branches on the orders that reduced-cost fixing leaves, and returns a lower bound of at least `bound`. */
function* searchCore(root: Relaxation, incumbent: Incumbent, bound: number): Search<number> {
  const whole = incumbent.knapsack;
  const core = coreProblem(fixByReducedCost(whole, root.multipliers, incumbent.plan.cost - root.bound));
  const { knapsack } = core;
  incumbent.readThrough(core.expand);
  const families = new Families(whole, core, root.multipliers);
  return yield* branchAndBound({ knapsack, twins: findTwins(knapsack), families, incumbent }, root, bound);
}

/** What a short run of the exact search proves about the least cost, without its plan. */
export function* lowerBound(knapsack: Knapsack, start: Plan, effort: Effort): Search<Proof> {
  const { bound, multipliers } = yield* minimise(knapsack, start, effort, 0.02);
  return { bound, multipliers };
}

/**
 * A search first tries for the very optimum, and settles for wider gaps as it spends its work. A proof is worth
 * seconds of work on a small portfolio; on a large one, the first plan is already within a hair of the bound.
 */
function targetGaps(knapsack: Knapsack, hasBoth: boolean): TargetGap[] {
  const segments = segmentCount(knapsack);
  const isSmall = knapsack.itemCount <= (hasBoth ? 20 : 200);
  const exact = { ofTotal: EXACT_GAP, ofLogistics: 1e-4 };
  const optimal = { ofTotal: 0.9 * OPTIMAL_GAP, ofLogistics: 1e-4 };
  const close = { ofTotal: hasBoth ? 5e-5 : 5e-7, ofLogistics: 1e-4 };
  const last = { ofTotal: 5e-5, ofLogistics: WIDEST_GAP, steps: 8e8 + 1000 * segments };
  if (isSmall) return [{ steps: 2e7, ...exact }, { steps: 6e8, ...optimal }, last];
  return [
    { steps: 1e6, ...exact },
    { steps: 2e7 + 100 * segments, ...optimal },
    { steps: 4e7 + 200 * segments, ...close },
    last,
  ];
}
