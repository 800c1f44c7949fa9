import { costParts, type CostParts } from "../eoq/costParts";
import { tiersOf } from "../eoq/item";
import { tierOf } from "../eoq/priceTier";
import { InputError } from "../errors";
import { exceeds } from "../numeric/compare";
import { roundUp } from "../numeric/rounding";
import { RunningSum } from "../numeric/sum";
import { withoutNoise } from "./decimals";
import { checkProblem, type PortfolioItem, type PortfolioProblem } from "./problem";
import { roomOf, spaceTaken } from "./room";

/** What is decided for an item. */
export interface PortfolioOrder {
  quantity: number;
  outsourced?: boolean;
}

/** An item's order and its costs for the period. */
export interface PortfolioLine extends CostParts, Required<PortfolioOrder> {
  name: PortfolioItem["name"];
  unitPrice: number;
  /** How many orders a period. */
  orders: number;
}

/** A line for each item, and the costs of them all. */
export interface PortfolioPlan extends CostParts {
  lines: PortfolioLine[];
  /** In the own warehouse: pallet places where those are the limit. */
  spaceUsed: number;
  /** What one order of every item is worth. */
  budgetUsed: number;
}

/**
 * What given orders cost, one for each item. They need not keep to loading units, trucks or the shared limits, so that
 * any plan can be compared with the best. Throws an `InputError` for a quantity that has no price.
 */
export function priceOrders(problem: PortfolioProblem, orders: readonly PortfolioOrder[]): PortfolioPlan {
  checkProblem(problem);
  if (orders.length !== problem.items.length) {
    throw new InputError(`There are ${orders.length} orders for ${problem.items.length} items. Each item needs one.`);
  }
  const lines = problem.items.map((item, index) => {
    const { quantity, outsourced = false } = orders[index];
    return lineOf(problem, item, quantity, unitPriceOf(item, quantity), outsourced);
  });
  return totalled(problem, lines);
}

function unitPriceOf(item: PortfolioItem, quantity: number): number {
  const { name, demand } = item;
  const tiers = tiersOf(item);
  const isOrder = quantity > 0 && quantity < Infinity;
  const tier = isOrder ? tierOf(tiers, quantity) : demand === 0 && quantity === 0 ? tiers[0] : undefined;
  if (!tier) throw new InputError(`The order quantity of item "${name}" must be above 0 and within its price breaks.`);
  return tier.price;
}

/** So many loading units in pieces, as a person would write it. */
export function quantityOf(units: number, loadingUnit: number): number {
  return withoutNoise(units * loadingUnit);
}

export function trucksFor({ truckCapacity }: PortfolioItem, quantity: number): number {
  return truckCapacity === undefined ? 1 : roundUp(quantity / truckCapacity);
}

export function lineOf(
  { outsourcingFactor = 1 }: PortfolioProblem,
  item: PortfolioItem,
  quantity: number,
  unitPrice: number,
  outsourced: boolean,
): PortfolioLine {
  const { name, demand, orderCost, transportCost = 0, holdingRate = 0, holdingCost = 0 } = item;
  const factor = outsourced ? outsourcingFactor : 1;
  const trucks = trucksFor(item, quantity);
  const drivers =
    factor === 1 && trucks === 1
      ? item
      : {
          demand,
          orderCost,
          transportCost: transportCost * trucks,
          holdingRate: holdingRate * factor,
          holdingCost: holdingCost * factor,
        };
  const { purchase, ordering, transport, holding, logistics, total } = costParts(drivers, quantity, unitPrice);
  const orders = demand === 0 ? 0 : demand / quantity;
  return { name, quantity, unitPrice, orders, outsourced, purchase, ordering, transport, holding, logistics, total };
}

export function totalled(problem: PortfolioProblem, lines: PortfolioLine[]): PortfolioPlan {
  const { items, budget } = problem;
  const [purchase, ordering, transport, holding, space, worth] = Array.from({ length: 6 }, () => new RunningSum());
  lines.forEach((line, index) => {
    purchase.add(line.purchase);
    ordering.add(line.ordering);
    transport.add(line.transport);
    holding.add(line.holding);
    if (!line.outsourced) space.add(spaceTaken(problem, items[index], line.quantity));
    worth.add(line.quantity * line.unitPrice);
  });
  const logistics = ordering.value + transport.value + holding.value;
  return {
    lines,
    purchase: purchase.value,
    ordering: ordering.value,
    transport: transport.value,
    holding: holding.value,
    logistics,
    total: purchase.value + logistics,
    spaceUsed: shownAgainst(roomOf(problem), space.value),
    budgetUsed: shownAgainst(budget, worth.value),
  };
}

/** A total that passes its limit only by rounding is that limit. */
function shownAgainst(limit = Infinity, used: number): number {
  return exceeds(used, limit) ? withoutNoise(used) : Math.min(withoutNoise(used), limit);
}
