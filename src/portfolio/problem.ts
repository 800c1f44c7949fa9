import {
  checkAmountIfGiven,
  checkBetween,
  checkName,
  checkObject,
  checkObjects,
  checkPositiveIfGiven,
  checkWhole,
} from "../checks";
import type { CostDrivers } from "../eoq/costParts";
import { checkItem, ITEM_FIELDS, type PricedItem } from "../eoq/item";
import type { PriceTier } from "../eoq/priceTier";
import { InputError } from "../errors";

export interface PortfolioItem extends CostDrivers {
  name: string | number;
  /** All-units prices, as `priceTiers` makes them. An item with a `holdingCost` may have none. */
  tiers: readonly PriceTier[];
  /** Orders are whole multiples of this many pieces. It may be fractional, and is 1 if left out. */
  loadingUnit?: number;
  minQuantity?: number;
  /** The largest order, however many trucks it takes. */
  maxQuantity?: number;
  /** In pieces. The transport cost is paid for each truck. Without it, an order is one truck. */
  truckCapacity?: number;
  /** How many trucks an order may fill; 1 if left out. */
  mostTrucks?: number;
  /** In the unit of the capacity; 1 if left out. */
  spacePerPiece?: number;
  /** Needed with `palletPlaces`. It does not set the loading unit. */
  piecesPerPallet?: number;
  /** What is ordered today. It limits nothing; `orderSavings` compares a plan with it. */
  currentOrder?: number;
}

/** Items that share a warehouse and a budget. A limit that is left out does not apply. */
export interface PortfolioProblem {
  items: readonly PortfolioItem[];
  /** The room in the own warehouse for one order of each item that is kept there. */
  capacity?: number;
  /** That room in pallet places, in place of `capacity`. A part-filled pallet takes a whole place. */
  palletPlaces?: number;
  /** The share of an order that takes room: from 0.5, the mean stock, to 1, the peak and the default. */
  spaceBasis?: number;
  /** What an outside warehouse multiplies holding cost by. Without it there is no outside warehouse. */
  outsourcingFactor?: number;
  /** The most that one order of every item may be worth together. */
  budget?: number;
}

export const MOST_TRUCKS = 10_000;

const PROBLEM_FIELDS = ["items", "capacity", "palletPlaces", "spaceBasis", "outsourcingFactor", "budget"] as const;
export const PORTFOLIO_ITEM_FIELDS = [
  ...ITEM_FIELDS,
  "name",
  "loadingUnit",
  "minQuantity",
  "maxQuantity",
  "truckCapacity",
  "mostTrucks",
  "spacePerPiece",
  "piecesPerPallet",
  "currentOrder",
] as const;

/** Throws an `InputError` for the first value that is out of its range. */
export function checkProblem(problem: PortfolioProblem): void {
  checkObject("problem", problem, PROBLEM_FIELDS);
  const { items, capacity, palletPlaces, spaceBasis = 1, outsourcingFactor, budget } = problem;
  checkObjects<PortfolioItem & PricedItem>("items", items, PORTFOLIO_ITEM_FIELDS);
  checkPositiveIfGiven("Capacity", capacity);
  checkPositiveIfGiven("Pallet places", palletPlaces);
  checkBetween("Space basis", spaceBasis, 0.5, 1);
  checkPositiveIfGiven("Outsourcing factor", outsourcingFactor);
  checkPositiveIfGiven("Budget", budget);
  if (capacity !== undefined && palletPlaces !== undefined) {
    throw new InputError("Give either a capacity or Pallet places, not both.");
  }
  for (const item of items) {
    checkName("The name of an item", item.name);
    try {
      checkNumbers(item);
      checkMeasurable(item, problem);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Item "${item.name}": ${error.message}`) : error;
    }
  }
}

function checkNumbers(item: PortfolioItem & PricedItem): void {
  const { mostTrucks = 1 } = item;
  checkItem(item);
  if (item.discountType === "incremental")
    throw new InputError("Discount type is incremental; a portfolio takes all units.");
  checkAmountIfGiven("Minimum order (minQuantity)", item.minQuantity);
  checkAmountIfGiven("Space per piece", item.spacePerPiece);
  checkPositiveIfGiven("Loading unit", item.loadingUnit);
  checkPositiveIfGiven("Maximum order (maxQuantity)", item.maxQuantity);
  checkPositiveIfGiven("Truck capacity", item.truckCapacity);
  checkPositiveIfGiven("Pieces per pallet", item.piecesPerPallet);
  checkPositiveIfGiven("Current order", item.currentOrder);
  checkWhole("Most trucks", mostTrucks, 1, MOST_TRUCKS);
}

/** An item that a limit cannot measure would slip past it. */
function checkMeasurable({ demand, tiers, piecesPerPallet }: PortfolioItem, problem: PortfolioProblem): void {
  if (demand === 0) return;
  if (problem.palletPlaces !== undefined && piecesPerPallet === undefined) {
    throw new InputError("Pieces per pallet is missing. Give it, so that the item counts against the Pallet places.");
  }
  if (problem.budget !== undefined && tiers.length === 0) {
    throw new InputError("Price is missing. Give it, so that the item counts against the budget.");
  }
}
