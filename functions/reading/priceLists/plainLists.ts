// Most price lists are a From, perhaps a To, and a Price in each row, in rising order. Their tiers are read straight off
// those columns, in a fraction of the time. Anything else, and every fault, is left to `BreakReader`.
import { tierBefore, type PriceTier } from "../../../src/eoq/priceTier";
import type { Table } from "../table/Table";
import { isNearBasePrice } from "./doubts";
import type { BreakColumns } from "./specs";

/**
 * The reader gives the tiers of the list that starts in the row `first` and goes on by `next`, or `undefined` if that is
 * no plain one. There is no reader for a table with other columns.
 */
export function plainListReader(table: Table<BreakColumns>, next: Int32Array) {
  const { from: froms, to: tos, price: prices, ...others } = table.plainColumns() ?? {};
  if (!froms || !prices || Object.keys(others).length > 0 || table.header.breaks.length > 0) return undefined;
  return (first: number, basePrice: number | undefined): PriceTier[] | undefined => {
    if (first < 0) return undefined;
    const tiers: PriceTier[] = [];
    let from = froms[first];
    if (basePrice !== undefined && from > 0) tiers.push(tierBefore(from, 0, undefined, basePrice));
    for (let row = first; row >= 0; row = next[row]) {
      const price = prices[row];
      const to = tos?.[row];
      const nextFrom = next[row] < 0 ? Infinity : froms[next[row]];
      if (price === undefined || !(from < nextFrom)) return undefined;
      if (to !== undefined && (to < from || to > nextFrom)) return undefined;
      if (basePrice !== undefined && !isNearBasePrice(price, basePrice)) return undefined;
      tiers.push(tierBefore(nextFrom, from, to, price));
      from = nextFrom;
    }
    // A copy has no room to grow, which halves what a catalogue's lists take.
    return tiers.slice();
  };
}
