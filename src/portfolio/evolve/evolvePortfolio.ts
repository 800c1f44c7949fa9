// A memetic algorithm for the portfolio: a genetic algorithm whose children are improved by local search before they
// compete. Each individual is a plan with its own guess at the Lagrange multipliers of space and budget. Selection,
// crossover and mutation choose tiers and warehouses; the multipliers, and Newton's method on them, set the quantities.
// Bányai, Illés, Gaziza, Bányai and Tamás, "Impact of logistic processes on economic order quantity with quantity
// discount", solve the problem with the evolutionary method of Excel's Solver.

import type { Search } from "../../search";
import { Effort } from "../../search/effort";
import { lowerBound } from "../exact/minimise";
import { anyFittingPlan } from "../feasibility";
import { buildKnapsack } from "../knapsack/buildKnapsack";
import type { Knapsack } from "../knapsack/knapsack";
import { settleTies } from "../knapsack/ties";
import type { PortfolioPlan } from "../pricePlan";
import type { PortfolioProblem } from "../problem";
import { endlessOrder, pricedPlan, solutionOf, type PortfolioSolution } from "../solution";
import { Generations } from "./generations";
import { spreadOverNiches, type Individual } from "./population";
import { completeSettings, type EvolutionSettings } from "./settings";

export interface EvolutionProgress {
  /** 0 for the random plans that the search starts from. */
  generation: number;
  bestCost: number;
  lowerBound: number;
}

export interface Evolution extends PortfolioSolution {
  /** The best total cost of each generation, from generation 0 on. */
  history: number[];
  /** Other plans within 1% of the best, cheapest first. Those with other tiers or warehouses are preferred. */
  alternatives: PortfolioPlan[];
}

const ALTERNATIVES = 4;
const NEAR_BEST = 0.01;

/**
 * Searches for cheap order quantities by evolution. It takes from the exact solver only the lower bound, and uses that
 * only to report its gap. It yields its progress after each generation, and `undefined` at pauses in between.
 *
 * Throws as `solvePortfolio` does, and an `InputError` for a setting out of range.
 *
 * @example
 * const item = { demand: 1200, orderCost: 100, holdingRate: 0.3, tiers: priceTiers([], 20), spacePerPiece: 2 };
 * const problem = { items: [{ ...item, name: "A" }, { ...item, name: "B" }], capacity: 600 };
 * const plan = finish(evolvePortfolio(problem, { population: 20, mutation: 0.6, generations: 30, seed: 7 }));
 * plan.lines.map(({ quantity }) => quantity); // [150, 150]
 */
export function* evolvePortfolio(
  problem: PortfolioProblem,
  settings: EvolutionSettings = {},
): Search<Evolution, EvolutionProgress | void> {
  const knapsack = buildKnapsack(problem);
  const complete = completeSettings(settings, problem.items.length);
  const effort = new Effort(Infinity);
  const fallback = yield* anyFittingPlan(knapsack, problem, effort);
  const proof = yield* lowerBound(knapsack, fallback, effort);
  const generations = new Generations(knapsack, fallback, complete, effort);
  const { history } = generations;
  while (!generations.isOver) {
    yield* generations.advance();
    const bestCost = generations.best.cost;
    yield* effort.report({ generation: history.length - 1, bestCost, lowerBound: Math.min(proof.bound, bestCost) });
  }
  const solution = solutionOf(problem, knapsack, settleTies(knapsack, generations.best), proof);
  const alternatives = runnersUp(knapsack, generations.population).map(({ plan }) =>
    pricedPlan(problem, knapsack, plan),
  );
  return { ...solution, history, alternatives };
}

function runnersUp(knapsack: Knapsack, population: readonly Individual[]): Individual[] {
  const highest = population[0].plan.cost * (1 + NEAR_BEST);
  const nearBest = population.filter(({ plan }) => plan.cost <= highest && endlessOrder(knapsack, plan) < 0);
  return spreadOverNiches(nearBest, 1, ALTERNATIVES + 1).slice(1);
}
