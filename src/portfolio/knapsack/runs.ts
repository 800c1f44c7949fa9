import { costOfHolding } from "../../eoq/holding";
import { tiersOf } from "../../eoq/item";
import type { PriceTier } from "../../eoq/priceTier";
import { InputError, NoSolutionError } from "../../errors";
import { roundDown, roundUp } from "../../numeric/rounding";
import { quantityOf, trucksFor } from "../pricePlan";
import type { PortfolioItem, PortfolioProblem } from "../problem";

/** No order has more loading units than this, so that counting them stays exact. */
export const MAX_UNITS = 1e15;

/** An item's orders, in loading units, that have one price and pay for one number of trucks. */
export interface Run {
  low: number;
  high: number;
  price: number;
  trucks: number;
}

/** The item's runs, in rising order. Throws a `NoSolutionError` if it has none. */
export function runsOf(item: PortfolioItem, problem: PortfolioProblem): Run[] {
  const { loadingUnit = 1, minQuantity = 0, maxQuantity = Infinity, truckCapacity = Infinity, mostTrucks = 1 } = item;
  const fewest = Math.max(1, roundUp(minQuantity / loadingUnit));
  const most = Math.min(MAX_UNITS, roundDown(Math.min(maxQuantity, truckCapacity * mostTrucks) / loadingUnit));
  const isByTruck = paysByTruck(item);
  const tiers = tiersOf(item);
  const runs: Run[] = [];
  for (let index = 0, last = 0, joint = NaN; index < tiers.length; index++) {
    const tier = tiers[index];
    // A tier mostly starts where the one before it ends.
    const first = tier.from === joint ? last + 1 : roundUp(tier.from / loadingUnit);
    last = lastUnits(tier, loadingUnit);
    joint = tier.includesEnd ? NaN : tier.end;
    const run = { low: Math.max(fewest, first), high: Math.min(most, last), price: tier.price, trucks: 1 };
    if (run.high === MAX_UNITS && run.low >= MAX_UNITS) throw tooManyUnits(item);
    if (!(run.low <= run.high)) continue;
    if (isByTruck) addByTruck(runs, run, item, problem);
    else runs.push(run);
  }
  if (runs.length === 0) throw noOrder(item);
  return runs;
}

/** Whether the item's transport cost steps up with each truck. */
export function paysByTruck({ transportCost = 0, truckCapacity, mostTrucks = 1 }: PortfolioItem): boolean {
  return transportCost > 0 && truckCapacity !== undefined && mostTrucks > 1;
}

/**
 * Divides a tier at each full truck. No order costs less than it would with every truck full. Once that floor is rising
 * and has passed the cost of a smaller order, all larger ones cost more and take more, in either warehouse.
 */
function addByTruck(runs: Run[], tier: Run, item: PortfolioItem, { outsourcingFactor = 1 }: PortfolioProblem): void {
  const { demand, orderCost, transportCost = 0, loadingUnit = 1, truckCapacity = Infinity } = item;
  const holding = costOfHolding(item, 0.5, tier.price) * Math.min(1, outsourcingFactor);
  const costAt = (pieces: number, transport: number) => ((orderCost + transport) * demand) / pieces + holding * pieces;
  let least = Infinity;
  for (let low = tier.low; low <= tier.high;) {
    const pieces = low * loadingUnit;
    const isRising = holding * pieces * pieces >= orderCost * demand;
    if (isRising && costAt(pieces, (transportCost * pieces) / truckCapacity) >= least) return;
    const trucks = trucksFor(item, pieces);
    const high = Math.max(low, Math.min(tier.high, roundDown((trucks * truckCapacity) / loadingUnit)));
    runs.push({ low, high, price: tier.price, trucks });
    least = Math.min(least, costAt(high * loadingUnit, transportCost * trucks));
    low = high + 1;
  }
}

function lastUnits({ end, includesEnd }: PriceTier, loadingUnit: number): number {
  return includesEnd ? roundDown(end / loadingUnit) : roundUp(end / loadingUnit) - 1;
}

export function tooManyUnits({ name }: PortfolioItem): InputError {
  return new InputError(
    `An order of item "${name}" would be more than ${MAX_UNITS.toExponential()} loading units. ` +
      "Give it a larger Loading unit, or check its numbers.",
  );
}

function noOrder(item: PortfolioItem): NoSolutionError {
  const { name, loadingUnit = 1, minQuantity, maxQuantity, truckCapacity, mostTrucks = 1 } = item;
  const conditions = [`is a multiple of its Loading unit (${loadingUnit})`];
  if (minQuantity) conditions.push(`reaches its Minimum order (${minQuantity})`);
  if (maxQuantity) conditions.push(`is within its Maximum order or Truck capacity (${maxQuantity})`);
  const trucks = mostTrucks > 1 ? `${mostTrucks} times ` : "";
  if (truckCapacity) conditions.push(`is within ${trucks}its Truck capacity (${truckCapacity})`);
  const smallest = tiersOf(item)
    .map((tier) => ({ tier, units: Math.max(1, roundUp(Math.max(tier.from, minQuantity ?? 0) / loadingUnit)) }))
    .find(({ tier, units }) => units <= lastUnits(tier, loadingUnit));
  const remedy = smallest
    ? roomForOrder(item, quantityOf(smallest.units, loadingUnit))
    : "Lower its Minimum order or its Loading unit, or extend its price breaks.";
  return new NoSolutionError(`No order of item "${name}" has a price, ${conditions.join(" and ")}. ${remedy}`);
}

function roomForOrder(item: PortfolioItem, quantity: number): string {
  if (quantity > (item.maxQuantity ?? Infinity)) {
    return `A Maximum order or Truck capacity of ${quantity} would fit its smallest order.`;
  }
  return `A Truck capacity of ${quantity}, or Most trucks of ${trucksFor(item, quantity)}, would fit its smallest order.`;
}
