import { checkAmount, checkAmountIfGiven, checkKeyword } from "../checks";
import { InputError } from "../errors";
import { exceeds } from "../numeric/compare";
import type { CostDrivers } from "./costParts";
import { checkHolding } from "./holding";
import { checkTiers, type PriceTier } from "./priceTier";

/** With all-units discounts a tier's price applies to the whole order; with incremental ones, to the pieces within it. */
export const DISCOUNT_TYPES = ["all units", "incremental"] as const;
export type DiscountType = (typeof DISCOUNT_TYPES)[number];

/** An item with steady demand and a price list. */
export interface PricedItem extends CostDrivers {
  /** As `priceTiers` builds them. An item with a `holdingCost` may have none, and its price is then 0. */
  tiers: readonly PriceTier[];
  discountType?: DiscountType;
}

/** A tier in which an order of q pieces costs `price` × q + `surcharge`. */
export interface LotTier extends PriceTier {
  /** What the pieces below the tier cost beyond its price. It is 0 with all-units discounts. */
  surcharge: number;
  /** Whether `from` itself still belongs to the tier before. */
  excludesFrom: boolean;
}

export const ITEM_FIELDS = [
  "demand",
  "orderCost",
  "transportCost",
  "holdingRate",
  "holdingCost",
  "tiers",
  "discountType",
] as const;

export const ITEM_INPUTS = "demand, order cost, transport cost, price, holding rate and the quantities";

const UNPRICED: readonly PriceTier[] = [{ from: 0, end: Infinity, includesEnd: false, price: 0 }];

/** The item's price list, in which an item without a price has one endless tier at a price of 0. */
export function tiersOf({ tiers }: Pick<PricedItem, "tiers">): readonly PriceTier[] {
  return tiers.length > 0 ? tiers : UNPRICED;
}

export function checkItem(item: PricedItem): void {
  const { demand, orderCost, transportCost, holdingRate, holdingCost, tiers } = item;
  checkAmount("Demand", demand);
  checkAmount("Order cost", orderCost);
  checkAmountIfGiven("Transport cost", transportCost);
  checkKeyword("Discount type", item.discountType, DISCOUNT_TYPES);
  checkTiers(tiers);
  checkHolding(item);
  if (tiers.length === 0 && (holdingRate || holdingCost === undefined)) {
    throw new InputError("Price is missing: tiers is empty. Give a price, or a holding cost in place of the rate.");
  }
}

/**
 * Incrementally, pieces below the minimum order have the first price, and pieces in a gap the price before it. A list
 * that runs 1 to 10, 11 to 50 numbers its pieces, so there the second price begins right after the tenth.
 */
export function lotTiers(item: PricedItem): LotTier[] {
  const isIncremental = item.discountType === "incremental";
  const lots: LotTier[] = [];
  for (const { from, end, includesEnd, to, price } of tiersOf(item)) {
    const lot = { from, end, includesEnd, to, price, surcharge: 0, excludesFrom: false };
    const before = isIncremental ? lots[lots.length - 1] : undefined;
    lots.push(lot);
    if (!before) continue;
    if (before.to !== undefined && !exceeds(before.to + 1, from) && !exceeds(from, before.to + 1)) {
      lot.from = before.end = before.to;
      lot.excludesFrom = before.includesEnd = true;
    }
    lot.surcharge = before.surcharge + (before.price - price) * lot.from;
  }
  return lots;
}

/** The mean price of a piece in an order of this quantity. */
export function meanPrice({ price, surcharge }: LotTier, quantity: number): number {
  return price + surcharge / quantity;
}
