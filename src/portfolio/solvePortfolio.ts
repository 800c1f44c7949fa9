// The portfolio is a multiple-choice knapsack problem with up to two constraints, space and budget. It is solved by
//   1. Lagrangian relaxation of both, which leaves a square root for each item, tier and warehouse, and gives a bound;
//   2. reduced-cost fixing, which leaves few items with a choice;
//   3. dynamic programming over an expanding core (Pisinger, "A minimal algorithm for the multiple-choice knapsack
//      problem");
//   4. branch and bound, on how many of a family of like items take a tier, and then on single items.
// The model is that of Bányai, Illés, Gaziza, Bányai and Tamás, "Impact of logistic processes on economic order
// quantity with quantity discount". docs/models/portfolio.md describes the method.

import type { Search } from "../search";
import { Effort } from "../search/effort";
import { Generations } from "./evolve/generations";
import { EVOLUTION_DEFAULTS, fitsInMemory } from "./evolve/settings";
import { EXACT_GAP } from "./exact/incumbent";
import { minimise, WIDEST_GAP } from "./exact/minimise";
import { anyFittingPlan } from "./feasibility";
import { buildKnapsack } from "./knapsack/buildKnapsack";
import { logisticsOf } from "./knapsack/plan";
import { settleTies } from "./knapsack/ties";
import type { PortfolioProblem } from "./problem";
import { solutionOf, type PortfolioSolution } from "./solution";

/**
 * The cheapest order quantities for items that share a warehouse and a budget, with a lower bound to prove it. If it is
 * stopped or its work runs out, it gives the best plan so far with its gap.
 *
 * Throws an `InputError` for a number out of range, and a `NoSolutionError` if nothing fits or an order grows forever.
 *
 * @example
 * const item = { demand: 1200, orderCost: 100, holdingRate: 0.3, tiers: priceTiers([], 20), piecesPerPallet: 50 };
 * const trucks = { transportCost: 30, truckCapacity: 100, mostTrucks: 3 };
 * const items = [
 *   { ...item, name: "A", loadingUnit: 10, minQuantity: 20, maxQuantity: 500 },
 *   { ...item, name: "B", ...trucks },
 * ];
 * const plan = finish(solvePortfolio({ items, palletPlaces: 7, spaceBasis: 1, outsourcingFactor: 2, budget: 9000 }));
 * plan.lines.map(({ quantity }) => quantity); // [150, 200]
 * plan.status; // "optimal"
 */
export function* solvePortfolio(problem: PortfolioProblem): Search<PortfolioSolution> {
  const knapsack = buildKnapsack(problem);
  const effort = new Effort(Infinity);
  const start = yield* anyFittingPlan(knapsack, problem, effort);
  const { plan, ...proof } = yield* minimise(knapsack, start, effort);
  const isClose = plan.cost - proof.bound <= WIDEST_GAP * logisticsOf(knapsack, plan) + EXACT_GAP * plan.cost;
  if (isClose || effort.stopped || !fitsInMemory(EVOLUTION_DEFAULTS.population, knapsack.itemCount)) {
    return solutionOf(problem, knapsack, plan, proof);
  }
  // The work ran out with a gap that matters, so the evolutionary search may yet find a better plan.
  const generations = new Generations(knapsack, start, { ...EVOLUTION_DEFAULTS, generations: undefined }, effort);
  while (!generations.isOver) yield* generations.advance();
  const { best } = generations;
  return solutionOf(problem, knapsack, best.cost < plan.cost ? settleTies(knapsack, best) : plan, proof);
}
