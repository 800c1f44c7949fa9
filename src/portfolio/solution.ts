import { isFreeToHold } from "../eoq/holding";
import { NoSolutionError } from "../errors";
import { EXACT_GAP } from "./exact/incumbent";
import { OPTIMAL_GAP, type Proof } from "./exact/minimise";
import type { Knapsack } from "./knapsack/knapsack";
import type { Plan } from "./knapsack/plan";
import { MAX_UNITS, tooManyUnits } from "./knapsack/runs";
import { lineOf, quantityOf, totalled, type PortfolioPlan } from "./pricePlan";
import type { PortfolioItem, PortfolioProblem } from "./problem";

/** A plan within the limits, and how far from the cheapest it can be. */
export interface PortfolioSolution extends PortfolioPlan {
  /** No plan within the limits costs less. */
  lowerBound: number;
  /** The total less the lower bound, as a fraction of the total. */
  gap: number;
  /** `optimal` when the gap is at most 1e-9. */
  status: "optimal" | "feasible";
  /**
   * The price on a unit of capacity, or a pallet place, that gives the best bound: about what one more unit would save.
   */
  valueOfSpace: number;
}

export function solutionOf(problem: PortfolioProblem, knapsack: Knapsack, plan: Plan, proof: Proof): PortfolioSolution {
  const endless: PortfolioItem | undefined = problem.items[endlessOrder(knapsack, plan)];
  if (endless) throw isFreeToHold(endless) ? growsForever(endless) : tooManyUnits(endless);
  const priced = pricedPlan(problem, knapsack, plan);
  const isExact = proof.bound >= priced.total * (1 - 2 * EXACT_GAP);
  const lowerBound = isExact ? priced.total : proof.bound;
  const gap = isExact ? 0 : (priced.total - lowerBound) / priced.total;
  const status = gap <= OPTIMAL_GAP ? "optimal" : "feasible";
  return Object.assign(priced, { lowerBound, gap, status, valueOfSpace: proof.multipliers.space } as const);
}

/** A plan in pieces and money. */
export function pricedPlan(problem: PortfolioProblem, knapsack: Knapsack, { segments, units }: Plan): PortfolioPlan {
  const lines = problem.items.map((item, index) => {
    const segment = segments[index];
    const quantity = item.demand === 0 ? 0 : quantityOf(units[index], item.loadingUnit ?? 1);
    return lineOf(problem, item, quantity, knapsack.unitPrice[segment], knapsack.outsourced[segment] === 1);
  });
  return totalled(problem, lines);
}

/** The first item whose order is only as small as it is because counting has to end, or -1. */
export function endlessOrder(knapsack: Knapsack, { segments, units }: Plan): number {
  return segments.findIndex(
    (segment, item) =>
      knapsack.high[segment] === MAX_UNITS && (knapsack.holding[segment] === 0 || units[item] === MAX_UNITS),
  );
}

function growsForever({ name }: PortfolioItem): NoSolutionError {
  return new NoSolutionError(
    `Item "${name}" has no cheapest order: with a Holding rate of 0 a larger one is always cheaper. ` +
      "Give it a Holding rate above 0, or a Truck capacity.",
  );
}
