// Price lists that could be read, but probably not as they were meant.
import type { PriceBreak } from "../../../src/eoq/priceTier";
import { quote } from "../../runtime/faults";
import type { Table } from "../table/Table";
import { faultIn, type ListedBreak } from "./breaks";

/** Without a header the last column is the price, so a discount of "5%" would become a price of 0.05. */
export function refusePercentAsPrice(table: Table): void {
  const slot = table.slotOf("price");
  const row =
    slot === undefined ? -1 : table.lines.findIndex((line) => String(table.layout.at(line, slot)).includes("%"));
  if (row >= 0)
    throw table.fault(row, "price", "is a percentage; give a price, or label the columns From and Discount");
}

/** A cell shown as 5% arrives as 0.05. Unlabelled "prices" that rise, far below the base price, are such discounts. */
export function refuseBareDiscounts(table: Table, breaks: readonly PriceBreak[], basePrice: number): void {
  const slot = table.slotOf("price");
  if (slot === undefined || table.layout.labelAt(slot) !== "") return;
  const ceiling = Math.min(0.5, basePrice / 10);
  if (!breaks.every(({ price = 0 }, index) => price <= ceiling && price > (breaks[index - 1]?.price ?? -1))) return;
  const problem = `looks like a discount off ${quote(basePrice)}; label the columns From and Discount, or From and Price`;
  throw table.fault(table.size - 1, "price", problem);
}

/**
 * Where prices are per 100 on one side, the other side may have been meant in either unit. A break that is nearer a
 * hundredth of the base price than the base price itself shows that the two were not read alike.
 */
export function refuseOtherPriceUnit(breaks: readonly ListedBreak[], basePrice: number): void {
  for (const each of breaks) {
    const { table, keys, row, price } = each;
    if (price === undefined || isNearBasePrice(price, basePrice)) continue;
    const factor = table.columnValues.bound.get(keys.price ?? "")?.sources[0]?.convert?.(1, row) ?? 1;
    const base = table.ownerOf(row);
    const baseFactor = base.table.columnValues.bound.get("price")?.sources[0]?.convert?.(1, base.row) ?? 1;
    const pieces = Math.max(1 / factor, 1 / baseFactor);
    if (pieces < 9 || Math.abs(Math.log(price / basePrice)) < Math.log(pieces) / 2) continue;
    const problem = `comes to ${quote(price)} a piece, against a base price of ${quote(basePrice)}; say in both labels what the prices are per, such as "Price per piece" or "Price per 100"`;
    throw faultIn(each, "price", problem);
  }
}

export function isNearBasePrice(price: number, basePrice: number): boolean {
  return price > basePrice / 3 && price < basePrice * 3;
}
