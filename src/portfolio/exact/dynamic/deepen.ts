import { segmentCount, withOwnRanges, type Knapsack } from "../../knapsack/knapsack";
import type { Incumbent } from "../incumbent";
import type { Relaxation } from "../lagrangian/relax";
import type { Rounding } from "../lagrangian/round";
import { leastReducedCosts } from "../reducedCostFixing";
import { ExpandingCore, setUpSteps } from "./expandingCore";

export interface Start {
  relaxation: Relaxation;
  /** The relaxation's bound, or a higher one that dynamic programming has proved. */
  bound: number;
  /** How many steps dynamic programming may take next. */
  allowance: number;
}

/** How the ceiling rises. */
interface Pace {
  /** The first is this share of the way from the bound to the cutoff. */
  firstRise: number;
  /** States multiply as it passes the optimum, so it rises fast only after a run of fewer steps than this. */
  slightRun: number;
}

/** For a whole knapsack whose best plan so far is a mere rounding, and so far above the optimum. */
export function cautiousPace(knapsack: Knapsack): Pace {
  return { firstRise: 1 / 4096, slightRun: setUpSteps(knapsack) + 3000 };
}

export function firstAllowance(knapsack: Knapsack): number {
  return 100_000 + 60 * segmentCount(knapsack);
}

/**
 * Runs dynamic programmes up to ever higher ceilings while the allowance lasts, and returns the bound proved.
 */
export function* deepen(
  { bound, allowance, relaxation }: Start,
  { knapsack, base }: Pick<Rounding, "knapsack" | "base">,
  incumbent: Incumbent,
  { firstRise, slightRun }: Pace = { firstRise: 1 / 256, slightRun: allowance / 8 },
) {
  const { effort } = incumbent;
  const { multipliers } = relaxation;
  const floors = leastReducedCosts(knapsack, base, multipliers);
  const where = { knapsack, base, floors, copy: withOwnRanges(knapsack), bound: relaxation.bound, multipliers };
  const lastStep = effort.steps + allowance;
  let growth = 2;
  while (bound < incumbent.cutoff) {
    const start = effort.steps;
    const rise = Math.max(growth * (bound - where.bound), (incumbent.cutoff - where.bound) * firstRise);
    const ceiling = Math.min(incumbent.cutoff, Math.max(where.bound + rise, bound * (1 + 1e-14)));
    const proved = yield* new ExpandingCore(where, ceiling, incumbent, lastStep).run();
    if (proved === undefined) return { bound, canGoOn: true };
    bound = Math.max(bound, proved);
    if (proved < ceiling) break;
    growth = effort.steps - start < slightRun ? 4 : 2;
  }
  return { bound, canGoOn: false };
}
