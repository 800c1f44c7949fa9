import { segmentCount, type Knapsack } from "../../knapsack/knapsack";
import type { Incumbent } from "../incumbent";
import type { Relaxation } from "../lagrangian/relax";
import type { Rounding } from "../lagrangian/round";
import { ExpandingCore } from "./expandingCore";

export interface Start {
  relaxation: Relaxation;
  /** The relaxation's bound, or a higher one that dynamic programming has proved. */
  bound: number;
  /** How many steps dynamic programming may take next. */
  allowance: number;
}

export function firstAllowance(knapsack: Knapsack): number {
  return 100_000 + 60 * segmentCount(knapsack);
}

/**
 * Runs dynamic programmes up to ever higher ceilings while the allowance lasts, and returns the bound proved.
 */
export function* deepen({ bound, allowance, relaxation }: Start, { knapsack, base }: Rounding, incumbent: Incumbent) {
  const { effort } = incumbent;
  const where = { knapsack, base, bound: relaxation.bound, multipliers: relaxation.multipliers };
  const lastStep = effort.steps + allowance;
  let growth = 2;
  while (bound < incumbent.cutoff) {
    const start = effort.steps;
    const rise = Math.max(growth * (bound - where.bound), (incumbent.cutoff - where.bound) / 256);
    const ceiling = Math.min(incumbent.cutoff, Math.max(where.bound + rise, bound * (1 + 1e-14)));
    const proved = yield* new ExpandingCore(where, ceiling, incumbent, lastStep).run();
    if (proved === undefined) return { bound, canGoOn: true };
    bound = Math.max(bound, proved);
    if (proved < ceiling) break;
    growth = effort.steps - start < allowance / 8 ? 4 : 2;
  }
  return { bound, canGoOn: false };
}
