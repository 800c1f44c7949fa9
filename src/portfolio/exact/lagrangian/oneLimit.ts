import type { Search } from "../../../search";
import { NO_CHARGE, type Resources } from "../../knapsack/knapsack";
import { copyPlan, logisticsOf, type Plan } from "../../knapsack/plan";
import type { Incumbent } from "../incumbent";
import { CONVERGED, MOST_TRIALS, type Relaxation } from "./relax";
import type { Subproblem } from "./subproblem";

/** A plan's totals, and the multipliers at which it is the cheapest. */
interface Trial {
  cost: number;
  use: number;
  multipliers?: Resources;
}

/** From so many items on, their use falls smoothly enough for a curve to follow it. */
export const MANY_ITEMS = 200;

/** At most so many trials are estimated, in case the curve fits badly. */
const ESTIMATES = 6;

/** An estimate goes this share of the bracket towards its farther end, so that that end is the one to move. */
const OVERSHOOT = 0.08;

/**
 * `relax` for many items under one limit, in half the work. The master problem is then a mix of two plans, one over the
 * limit and one within it, and the next multiplier is the one at which both cost the same.
 *
 * That closes in slowly from afar, so the first trials are estimates. An order quantity goes with one over the square
 * root of holding cost plus charge, so one over the square of the use is about linear in the multiplier.
 */
export function* relaxOneLimit(
  subproblem: Subproblem,
  resource: keyof Resources,
  incumbent: Incumbent,
): Search<Relaxation> {
  const { knapsack, effort } = incumbent;
  const limit = knapsack.limits[resource];
  let plan = subproblem.planAt(NO_CHARGE) as Plan;
  let best = { bound: plan.cost, multipliers: NO_CHARGE };
  if (plan[resource] <= limit) {
    incumbent.offer(plan);
    return { ...best, mix: [{ source: NO_CHARGE, share: 1 }], slack: 0 };
  }
  const holding = logisticsOf(knapsack, plan) / 2 / plan[resource];
  let over = { cost: plan.cost, use: plan[resource], multipliers: NO_CHARGE };
  let within: Trial = { cost: incumbent.plan.cost, use: incumbent.plan[resource] };
  let cheapest = incumbent.plan;
  for (let trial = 0; ; trial++) {
    const share = (over.use - limit) / (over.use - within.use);
    const cost = over.cost + share * (within.cost - over.cost);
    const slack = Math.max(0, cost - best.bound);
    if (slack <= CONVERGED * cost || trial === MOST_TRIALS || effort.stopped) {
      incumbent.offer(cheapest);
      const mix = [{ source: over.multipliers, share: 1 - share }];
      if (within.multipliers) mix.push({ source: within.multipliers, share });
      return { ...best, mix: mix.filter((each) => each.share > 0), slack };
    }

    let multiplier = Math.max(0, within.cost - over.cost) / (over.use - within.use);
    if (trial < ESTIMATES && subproblem.undecidedCount >= MANY_ITEMS) {
      const from = over.multipliers[resource];
      const thrift = (limit / over.use) ** 2;
      if (within.multipliers) {
        const way = (1 - thrift) / ((limit / within.use) ** 2 - thrift);
        multiplier = from + (way < 0.5 ? way + OVERSHOOT : way - OVERSHOOT) * (within.multipliers[resource] - from);
      } else if (holding > 0) multiplier = Math.min(multiplier, (holding + from) / thrift - holding);
    }
    const multipliers = { ...NO_CHARGE, [resource]: multiplier };
    plan = subproblem.planAt(multipliers) as Plan;
    const use = plan[resource];
    const bound = plan.cost + multiplier * (use - limit);
    if (bound > best.bound) best = { bound, multipliers };
    if (use > limit) over = { cost: plan.cost, use, multipliers };
    else within = { cost: plan.cost, use, multipliers };
    if (use <= limit && plan.cost < cheapest.cost) cheapest = copyPlan(plan);
    if (effort.isPauseDue) yield* effort.report(undefined);
  }
}
