import type { Search } from "../../../search";
import type { Resources } from "../../knapsack/knapsack";
import { copyPlan, fits, type Plan } from "../../knapsack/plan";
import type { Incumbent } from "../incumbent";
import { RestrictedMaster, type Weighted } from "./restrictedMaster";
import type { Subproblem } from "./subproblem";

/** The Lagrangian relaxation of a knapsack: its limits replaced by multipliers. */
export interface Relaxation {
  /** No plan within the limits costs less. */
  bound: number;
  multipliers: Resources;
  /** The master's solution: a few plans, each known by the multipliers that give it, whose mix keeps the limits. */
  mix: Weighted<Resources>[];
  /** How much higher other multipliers could still raise the bound. */
  slack: number;
}

export const MOST_TRIALS = 150;
export const CONVERGED = 2e-14;
const STEPS_PER_MASTER = 600;

/**
 * Under cardinality constraints a trial is dear, and the multipliers are good enough once they could close no more than
 * this share of the gap. Elsewhere exact ones pay, since they halve the states of the dynamic programme.
 */
const CLOSE_ENOUGH = 1e-3;

/**
 * Solves the Lagrangian dual by Kelley's cutting-plane method. At any multipliers, the subproblem's cost less the worth
 * of the limits is a bound, so it is a true one however early the search ends. It ends on reaching `enough`.
 */
export function* relax(
  subproblem: Subproblem,
  start: Resources,
  incumbent: Incumbent,
  enough: number,
): Search<Relaxation> {
  const { effort } = incumbent;
  const { limits } = subproblem.knapsack;
  let best = { bound: -Infinity, multipliers: start };
  // The worth of each whole limit, which keeps the master's numbers of one size.
  let worths = [start.space * limits.space, start.budget * limits.budget];
  let master: RestrictedMaster<Resources> | undefined;
  let slack = 0;
  let cheapest: Plan | undefined;
  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    const multipliers = { space: worths[0] / limits.space, budget: worths[1] / limits.budget };
    const plan = subproblem.planAt(multipliers);
    if (!plan) return { bound: Infinity, multipliers, mix: [], slack };
    const excesses = [(plan.space - limits.space) / limits.space, (plan.budget - limits.budget) / limits.budget];
    const bound = plan.cost + worths[0] * excesses[0] + worths[1] * excesses[1];
    // An offer adds the whole plan up afresh, so of the later trials only the cheapest that fits is offered.
    if (!master) incumbent.offer(plan);
    else if (plan.cost < (cheapest ?? incumbent.plan).cost && fits(incumbent.knapsack, plan)) cheapest = copyPlan(plan);
    // No limit binds.
    if (!master && worths[0] + worths[1] === 0 && fits(subproblem.knapsack, plan))
      return { bound, multipliers, mix: [{ source: multipliers, share: 1 }], slack };
    if (bound > best.bound) best = { bound, multipliers };
    // The ceiling is as far above the incumbent as the first bound is below it, so that it never holds the bound down.
    master ??= new RestrictedMaster(2, incumbent.plan.cost * (1 + 1e-9) + Math.abs(incumbent.plan.cost - bound));
    master.add(plan.cost, excesses, multipliers);
    if (effort.spend(STEPS_PER_MASTER)) yield* effort.report(undefined);
    const { cost, duals } = master.solution;
    slack = Math.max(0, cost - best.bound);
    const isNew = duals.every(Number.isFinite) && duals.some((worth, index) => worth !== worths[index]);
    const canRise =
      slack > CONVERGED * cost && (subproblem.isSeparable || slack > CLOSE_ENOUGH * (enough - best.bound));
    if (!isNew || !canRise || best.bound >= enough || effort.stopped) break;
    worths = duals;
  }
  if (cheapest) incumbent.offer(cheapest);
  return { bound: best.bound, multipliers: best.multipliers, mix: master?.mix ?? [], slack };
}
