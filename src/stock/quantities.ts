import { tiersOf } from "../eoq/item";
import { tierOf } from "../eoq/priceTier";
import { InputError, NoSolutionError } from "../errors";
import { exceeds } from "../numeric/compare";
import { roundUp } from "../numeric/rounding";
import { sum } from "../numeric/sum";
import { NoRoomError } from "../portfolio/feasibility";
import type { PortfolioItem } from "../portfolio/problem";
import { roomOf, spaceTaken } from "../portfolio/room";
import { solvePortfolio } from "../portfolio/solvePortfolio";
import { finish, type Search } from "../search";
import type { Progress } from "../search/effort";
import type { Outlook } from "./outlook";
import { portfolioItem, portfolioOf, type StockProblem } from "./problem";

export interface Order {
  quantity: number;
  unitPrice: number;
}

export function asPortfolioItem({ item, annualDemand }: Outlook): PortfolioItem {
  return portfolioItem(item, annualDemand);
}

/** An order of a given size. One that the price breaks rule out is valued at the first price. */
export function orderOf({ item }: Outlook, quantity: number): Order {
  const tiers = tiersOf(item);
  return { quantity, unitPrice: (tierOf(tiers, quantity) ?? tiers[0]).price };
}

/** Why an item has no order quantity, if it has none even with the warehouse and the budget to itself. */
export function refusalOf(outlook: Outlook): string | undefined {
  try {
    if (!outlook.item.orderQuantity) finish(solvePortfolio({ items: [asPortfolioItem(outlook)] }));
  } catch (error) {
    if (error instanceof NoSolutionError || error instanceof InputError) return error.message;
    throw error;
  }
}

/** The cheapest orders in the room that safety stock and the fixed orders leave, and within the budget. */
export function* cheapestOrders(
  problem: StockProblem,
  outlooks: Outlook[],
  safetyRoom: number,
): Search<Order[], Progress> {
  const fixed = outlooks.filter(({ item }) => item.orderQuantity);
  const orders = fixed.map((outlook) => orderOf(outlook, outlook.item.orderQuantity as number));
  const free = outlooks.filter(({ item }) => !item.orderQuantity).map(asPortfolioItem);
  const limits = portfolioOf(problem, free);
  const room = roomOf(limits);
  const fixedRoom =
    room === undefined ? 0 : sum(fixed.map((it, at) => spaceTaken(limits, asPortfolioItem(it), orders[at].quantity)));
  const fixedValue = sum(orders.map(({ quantity, unitPrice }) => quantity * unitPrice));
  const left = (what: string, limit: number | undefined, taken: number, takers: string) => {
    if (limit === undefined) return undefined;
    if (!exceeds(taken, limit)) return Math.max(limit - taken, limit * 1e-12);
    throw new NoSolutionError(
      `${what} is ${limit}, but ${takers} alone take ${roundedUp(taken)}. Give more than that.`,
    );
  };
  const takers = fixed.length > 0 ? "the safety stocks and the fixed order quantities" : "the safety stocks";
  limits.capacity = left("Warehouse capacity", problem.capacity, fixedRoom + safetyRoom, takers);
  limits.palletPlaces = left("Pallet places", problem.palletPlaces, fixedRoom + safetyRoom, takers);
  limits.budget = left("Budget", problem.budget, fixedValue, "the fixed order quantities");
  let lines: Order[];
  try {
    lines = free.length > 0 ? (yield* withProgress(solvePortfolio(limits))).lines : [];
  } catch (error) {
    if (!(error instanceof NoSolutionError)) throw error;
    const taken = roundedUp(fixedRoom + safetyRoom);
    const reason = error instanceof NoRoomError ? error.reason : error.message;
    throw new NoSolutionError(taken === 0 ? reason : `Of the room, ${takers} take ${taken}. For the rest: ${reason}`);
  }
  let [nextFixed, nextFree] = [0, 0];
  return outlooks.map(({ item }) => (item.orderQuantity ? orders[nextFixed++] : lines[nextFree++]));
}

function roundedUp(amount: number): number {
  return roundUp(amount * 100) / 100;
}

function* withProgress<Result>(search: Search<Result, unknown>): Search<Result, Progress> {
  let step = search.next();
  while (!step.done) step = search.next(yield { used: 0.5 });
  return step.value;
}
