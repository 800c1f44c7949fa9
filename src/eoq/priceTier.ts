import {
  checkBetween,
  checkFlag,
  checkList,
  checkObject,
  checkObjects,
  checkPositive,
  LARGEST,
  SMALLEST,
  unexpected,
} from "../checks";
import { InputError } from "../errors";
import { exceeds } from "../numeric/compare";
import { firstIndex } from "../numeric/firstIndex";

/**
 * A range of order quantities with one all-units price. A price list is an array of tiers in rising order that do not
 * overlap; a quantity that lies in none of them cannot be ordered.
 */
export interface PriceTier {
  /** The smallest quantity at this price. It belongs to the tier. */
  from: number;
  /** Where the tier ends: the next tier's `from`, a To that a gap follows, or Infinity. */
  end: number;
  /** Whether `end` itself has this price. It does not where the next tier starts there. */
  includesEnd: boolean;
  /** The To that the user gave, if any. */
  to?: number;
  price: number;
}

/** One row of a supplier's price list. With neither a price nor a discount it marks quantities too small to order. */
export interface PriceBreak {
  from: number;
  to?: number;
  price?: number;
  /** A fraction off the base price, in place of `price`. */
  discount?: number;
}

/** What is wrong with one value of one price break. */
export class BadPriceBreak extends InputError {
  constructor(
    readonly priceBreak: PriceBreak,
    readonly key: keyof PriceBreak,
    /** The end of a sentence whose subject is the value. */
    readonly problem: string,
  ) {
    super(`The "${key}" of a price break ${problem}.`);
  }
}

/**
 * Turns price breaks, in any order, into a price list. The base price applies below the first break; without one, or
 * where the first break has no price, the first priced break is the minimum order.
 *
 * Throws an `InputError` if a From is repeated, tiers overlap, or a price is missing.
 *
 * @example
 * const tiers = priceTiers([{ from: 100, to: 499, price: 19 }, { from: 500, discount: 0.1 }], 20);
 * tiers.map(({ from }) => from); // [0, 100, 500]
 * tiers[2].price; // 18
 */
export function priceTiers(breaks: readonly PriceBreak[], basePrice?: number): PriceTier[] {
  checkObjects("breaks", breaks, ["from", "to", "price", "discount"]);
  return tiersOfBreaks(breaks, basePrice);
}

/** `priceTiers` for breaks that are known to be objects with the right keys, as a table's are. */
export function tiersOfBreaks(breaks: readonly PriceBreak[], basePrice?: number): PriceTier[] {
  if (basePrice !== undefined && !isPositive(basePrice)) throw unexpected("Base price", basePrice, "a number above 0");
  const rising = inRisingOrder(breaks);
  const tiers: PriceTier[] = [];
  if (basePrice !== undefined && (rising.length === 0 || (rising[0].from > 0 && isPriced(rising[0])))) {
    tiers.push(tierBefore(rising[0]?.from ?? Infinity, 0, undefined, basePrice));
  }
  for (let index = 0; index < rising.length; index++) {
    const current = rising[index];
    const next = index + 1 < rising.length ? rising[index + 1] : undefined;
    checkQuantities(current, next);
    checkNetPrice(current, index === 0 ? undefined : rising[index - 1], basePrice);
    if (tiers.length > 0 || isPriced(current))
      tiers.push(tierBefore(next?.from ?? Infinity, current.from, current.to, priceOf(current, basePrice)));
  }
  if (tiers.length > 0) return tiers;
  if (rising.length > 0) throw new BadPriceBreak(rising[0], "price", "is missing; expected at least one price above 0");
  throw new InputError("Price is empty or 0; expected a number above 0, or price breaks.");
}

/** Refuses what `priceTiers` could not have built, such as the price breaks themselves. */
export function checkTiers(tiers: readonly PriceTier[]): void {
  checkList("tiers", tiers);
  let reached = 0;
  for (let index = 0; index < tiers.length; index++) {
    if (!isTier(tiers[index], reached)) refuseTier(tiers[index], reached);
    reached = tiers[index].end;
  }
}

/** What `refuseTier` checks, in one expression, since a catalogue has thousands of tiers. */
function isTier(tier: PriceTier | undefined, reached: number): boolean {
  if (!tier) return false;
  const { from, end, includesEnd, to = end, price } = tier;
  const areNumbers =
    typeof from === "number" && typeof end === "number" && typeof to === "number" && typeof price === "number";
  const isInOrder = from >= reached && from < Infinity && end >= from && to >= from;
  return areNumbers && isInOrder && typeof includesEnd === "boolean" && price >= SMALLEST && price <= LARGEST;
}

function refuseTier(tier: PriceTier, reached: number): void {
  checkObject("Each of the tiers", tier);
  const { from, end, includesEnd, to, price } = tier;
  if (end === undefined) throw new InputError('One of the tiers has no "end". Build tiers with priceTiers.');
  checkBetween('The "from" in tiers', from, reached, Number.MAX_VALUE);
  checkBetween('The "end" in tiers', end, from, Infinity);
  if (to !== undefined) checkBetween('The "to" in tiers', to, from, Infinity);
  checkFlag('The "includesEnd" in tiers', includesEnd);
  checkPositive("Price", price);
}

/** The tier that a quantity falls in, or `undefined` if it cannot be ordered. Noise does not move it across a break. */
export function tierOf<Tier extends PriceTier>(tiers: readonly Tier[], quantity: number): Tier | undefined {
  const reached = firstIndex(tiers.length, (index) => exceeds(tiers[index].from, quantity));
  const tier = reached > 0 ? tiers[reached - 1] : undefined;
  return tier && !exceeds(quantity, tier.end) ? tier : undefined;
}

function isPositive(value: number): boolean {
  return typeof value === "number" && value > 0 && value < Infinity;
}

function isPriced({ price, discount }: PriceBreak): boolean {
  return price !== undefined || discount !== undefined;
}

/** Most lists come in order, and a catalogue has many of them, so only the others are copied and sorted. */
function inRisingOrder(breaks: readonly PriceBreak[]): readonly PriceBreak[] {
  const isRising = breaks.every(({ from }, index) => index === 0 || breaks[index - 1].from <= from);
  return isRising ? breaks : [...breaks].sort((first, second) => first.from - second.from);
}

function checkQuantities(current: PriceBreak, next: PriceBreak | undefined): void {
  const { from, to } = current;
  if (from !== 0 && !isPositive(from)) throw new BadPriceBreak(current, "from", "must be a number of 0 or more");
  if (to !== undefined && !(typeof to === "number" && to >= from)) {
    throw new BadPriceBreak(current, "to", `is ${to}; expected at least its From of ${from}`);
  }
  if (next?.from === from) throw new BadPriceBreak(next, "from", `is ${from} for the second time; give each From once`);
  if (next && to !== undefined && exceeds(to, next.from)) {
    const problem = `is ${next.from}, which overlaps the tier from ${from} to ${to}; expected ${to} or more`;
    throw new BadPriceBreak(next, "from", problem);
  }
}

/** A price beside a discount is the price after it. One that stays put as the discount grows cannot be. */
function checkNetPrice(current: PriceBreak, previous: PriceBreak | undefined, basePrice: number | undefined): void {
  const { price, discount } = current;
  if (price === undefined || !discount || discount === previous?.discount) return;
  if (price !== (previous?.price ?? basePrice)) return;
  const problem = `is still ${price} despite a Discount of ${discount}; give the price after the discount, or the Discount alone`;
  throw new BadPriceBreak(current, "price", problem);
}

function priceOf(current: PriceBreak, basePrice: number | undefined): number {
  const { from, price, discount } = current;
  if (price !== undefined && isPositive(price)) return price;
  if (price !== undefined || discount === undefined) {
    const problem = `is missing from ${from} pieces on; expected a number above 0, or no such row and a To in the one before`;
    throw new BadPriceBreak(current, "price", problem);
  }
  if (basePrice === undefined) throw new BadPriceBreak(current, "discount", "has no price to come off; give the price");
  if (typeof discount !== "number" || !isPositive(1 - discount))
    throw new BadPriceBreak(current, "discount", "must be a number below 1 (100%)");
  return basePrice * (1 - discount);
}

/** Lists for whole pieces run 1 to 500, 501 to 1000, so only a step of more than 1 after a To is a gap. */
export function tierBefore(nextFrom: number, from: number, to: number | undefined, price: number): PriceTier {
  const endsAtTo = to !== undefined && exceeds(nextFrom, to + 1);
  return { from, end: endsAtTo ? to : nextFrom, includesEnd: endsAtTo, to, price };
}
