import { checkLimit } from "../../checks";
import { costOfHolding } from "../../eoq/holding";
import { InputError } from "../../errors";
import { roundDown } from "../../numeric/rounding";
import { checkProblem, type PortfolioItem, type PortfolioProblem } from "../problem";
import { roomOf, unroundedSpace } from "../room";
import { blankKnapsack, cheapestUnits, type Knapsack } from "./knapsack";
import { paysByTruck, runsOf } from "./runs";

/** Keeps sums and products of costs far from overflow. */
const MAX_AMOUNT = 1e60;

/** Keeps a knapsack within about 400 MB. */
const MAX_SEGMENTS = 5_000_000;

/** A total may pass its limit by this fraction, which is floating-point noise: 0.1 + 0.2 fits in 0.3. */
export const LIMIT_NOISE = 1e-13;

/**
 * Describes each item's possible orders as a few segments. Throws a `NoSolutionError` for an item that has none, and an
 * `InputError` for numbers that are out of range.
 */
export function buildKnapsack(problem: PortfolioProblem): Knapsack {
  checkProblem(problem);
  const knapsack = emptyKnapsack(problem);
  problem.items.forEach((item, index) => {
    const start = knapsack.first[index];
    knapsack.first[index + 1] =
      item.demand === 0 ? addNoOrder(knapsack, start, item) : addOrders(knapsack, start, item, problem);
  });
  return knapsack;
}

function emptyKnapsack(problem: PortfolioProblem): Knapsack {
  const { items, palletPlaces, budget } = problem;
  const warehouses = warehouseCount(problem);
  let size = 0;
  for (const item of items) {
    const runs = item.demand > 0 && paysByTruck(item) ? runsOf(item, problem) : item.tiers;
    size += Math.max(1, runs.length) * warehouses;
    checkLimit(size, MAX_SEGMENTS, "combinations of item, price tier, number of trucks and warehouse");
  }
  const withNoise = (limit?: number) =>
    limit === undefined ? 1 : Math.min(limit * (1 + LIMIT_NOISE), MAX_AMOUNT ** 2);
  const room = palletPlaces !== undefined && palletPlaces >= 1 ? roundDown(palletPlaces) : roomOf(problem);
  const limits = { space: withNoise(room), budget: withNoise(budget) };
  return blankKnapsack(items.length, size, limits, palletPlaces !== undefined);
}

/** An outside warehouse is of use only where it is cheaper, or where the own one can fill up. */
function warehouseCount(problem: PortfolioProblem): number {
  const { outsourcingFactor } = problem;
  return outsourcingFactor !== undefined && (outsourcingFactor < 1 || roomOf(problem) !== undefined) ? 2 : 1;
}

/** An item without demand has one choice, which costs and takes nothing. */
function addNoOrder(knapsack: Knapsack, segment: number, item: PortfolioItem): number {
  knapsack.low[segment] = knapsack.high[segment] = 1;
  knapsack.unitPrice[segment] = item.tiers[0]?.price ?? 0;
  return segment + 1;
}

/** Writes the item's segments from `start` on, and returns where the next item's start. */
function addOrders(knapsack: Knapsack, start: number, item: PortfolioItem, problem: PortfolioProblem): number {
  const { demand, orderCost, transportCost = 0, loadingUnit = 1 } = item;
  const { outsourcingFactor = 1 } = problem;
  const warehouses = warehouseCount(problem);
  const unitSpace = unroundedSpace(problem, item, loadingUnit);
  const ownSpace = roomOf(problem) === undefined ? 0 : unitSpace;
  const { limits } = knapsack;
  const runs = runsOf(item, problem);
  let segment = start;
  for (let index = 0; index < runs.length; index++) {
    const { low, high, price, trucks } = runs[index];
    const purchase = demand * price;
    const ordering = ((orderCost + transportCost * trucks) * demand) / loadingUnit;
    const budget = problem.budget === undefined ? 0 : loadingUnit * price;
    let holding = costOfHolding(item, loadingUnit / 2, price);
    let space = ownSpace;
    for (let outsourced = 0; outsourced < warehouses; outsourced++, segment++) {
      if (!(purchase + ordering / low + (holding + unitSpace + loadingUnit * price) * low < MAX_AMOUNT))
        throw tooLarge(item);
      knapsack.purchase[segment] = purchase;
      knapsack.ordering[segment] = ordering;
      knapsack.holding[segment] = holding;
      knapsack.space[segment] = space;
      knapsack.budget[segment] = budget;
      knapsack.unitPrice[segment] = price;
      knapsack.outsourced[segment] = outsourced;
      knapsack.low[segment] = low;
      // Past its own cheapest order a segment only costs more and takes more.
      const cheapest = cheapestUnits(ordering, holding, low, high);
      const isWithin = space * cheapest <= limits.space && budget * cheapest <= limits.budget;
      knapsack.high[segment] = isWithin ? cheapest : Math.min(cheapest, wellBeyondLimits(knapsack, segment));
      holding *= outsourcingFactor;
      space = 0;
    }
  }
  return segment;
}

/** A segment is cut off well beyond a limit, not at it, so that the limit still gets a multiplier. */
function wellBeyondLimits({ space, budget, low, limits }: Knapsack, segment: number): number {
  const share = Math.max(space[segment] / limits.space, budget[segment] / limits.budget);
  return Math.max(low[segment], Math.ceil(2 / share) + 1);
}

function tooLarge({ name }: PortfolioItem): InputError {
  return new InputError(
    `The cost or the space of item "${name}" is too large to calculate with. Check its numbers and the ` +
      "outsourcing factor for one that is far too large, or a Loading unit that is far too small.",
  );
}
