import { BadPriceBreak, tiersOfBreaks, type PriceTier } from "../../../src/eoq/priceTier";
import { isEmpty, isFigure, isWord, plain } from "../cells/cell";
import type { Reading } from "../Reading";
import { findHeader } from "../table/findHeader";
import type { TableSpec } from "../table/spec";
import type { Table } from "../table/Table";
import { BreakReader, faultIn, settle, type ListedBreak } from "./breaks";
import { refuseBareDiscounts, refuseOtherPriceUnit, refusePercentAsPrice } from "./doubts";
import { plainListReader } from "./plainLists";
import { PRICE_LIST, type BreakColumns } from "./specs";

/** A price list that still lacks its base price, which may differ from cell to cell. */
export interface PriceList {
  /** How many breaks it has. */
  size: number;
  tiersAt: (basePrice: number | undefined) => PriceTier[];
}

/** Reads one price list, which may be left out. */
export function readPriceList(reading: Reading): PriceList {
  const table = open(reading, PRICE_LIST);
  if (!table) return { size: 0, tiersAt: (basePrice) => tiersOfBreaks([], basePrice) };
  refusePercentAsPrice(table);
  const breaks: ListedBreak[] = [];
  const reader = new BreakReader(table, true);
  for (let row = 0; row < table.size; row++) reader.addTo(breaks, row);
  breaks.sort((first, second) => first.from - second.from);
  if (breaks[0]?.from > 0 && breaks[0].price && hasUnpricedStart(table)) {
    breaks.unshift({ ...breaks[0], from: 0, to: undefined, price: undefined, discount: undefined });
  }
  const dependsOnBase = breaks.some(({ moneyOff }) => moneyOff !== undefined);
  if (!dependsOnBase) settle(breaks, undefined);
  const tiersAt = (basePrice: number | undefined) => {
    const own = dependsOnBase ? breaks.map((each) => ({ ...each })) : breaks;
    if (dependsOnBase) settle(own, basePrice);
    if (basePrice) refuseBareDiscounts(table, own, basePrice);
    if (basePrice) refuseOtherPriceUnit(own, basePrice);
    return tiersOf(own, basePrice);
  };
  return { size: breaks.length, tiersAt };
}

/**
 * Reads a price list for each row of `owners`, a table of items or suppliers whose column `price` holds `basePrices`.
 * The breaks are in the argument of `spec`, which comes from `priceBreaksBy`, or across `owners` itself. An unknown name
 * is refused, and so is a row with no price at all, unless `needsNoPrice` says so; it then has no tiers.
 */
export function readPriceLists(
  reading: Reading,
  spec: TableSpec<BreakColumns>,
  owners: Table,
  basePrices: readonly (number | undefined)[],
  needsNoPrice?: (owner: number) => boolean,
): PriceTier[][] {
  const tiersFor = priceListReader(reading, spec, owners);
  return basePrices.map((basePrice, owner) => tiersFor(owner, basePrice, needsNoPrice?.(owner)));
}

/** As `readPriceLists`, one row of `owners` at a time. */
export function priceListReader(reading: Reading, spec: TableSpec<BreakColumns>, owners: Table) {
  if (reading.has(spec.argument) && !isUnfilledTemplate(reading, spec))
    owners.refuseUnlabelledNumbers("to match price breaks with");
  const table = open(reading, spec, owners);
  const [listed, across] = [table && new BreakReader(table, true), new BreakReader(owners, false)];
  const { first, next } = rowsByOwner(table, owners);
  const plainTiersOf = owners.header.breaks.length === 0 && table ? plainListReader(table, next) : undefined;
  return (owner: number, basePrice: number | undefined, needsNoPrice = false): PriceTier[] => {
    const plainTiers = plainTiersOf?.(first[owner], basePrice);
    if (plainTiers) return plainTiers;
    const breaks: ListedBreak[] = [];
    across.addTo(breaks, owner);
    for (let row = first[owner]; row >= 0; row = next[row]) listed?.addTo(breaks, row);
    if (breaks.length === 0 && basePrice === undefined) {
      if (needsNoPrice) return [];
      if (!owners.has("price") && !table && owners.header.breaks.length === 0) throw owners.header.missing(["price"]);
      const problem = owners.has("price")
        ? "is missing; expected a number above 0"
        : "has no column; name one in the settings";
      throw owners.fault(owner, "price", `${problem}, or rows for it in ${spec.argument}`);
    }
    settle(breaks, basePrice);
    if (basePrice) refuseOtherPriceUnit(breaks, basePrice);
    return tiersOf(breaks, basePrice);
  };
}

/** Chains each owner's rows together, so that a catalogue's breaks need not all be in memory at once. */
function rowsByOwner(table: Table | undefined, owners: Table) {
  const first = new Int32Array(owners.size).fill(-1);
  const next = new Int32Array(table?.size ?? 0);
  if (!table) return { first, next };
  const { names } = table;
  const distinct = owners.spec.namesAddUp || owners.spec.namesRepeat ? [] : owners.names;
  for (let row = next.length - 1, owner = owners.size; row >= 0; row--) {
    // Rows usually come in their owners' order, and looking a name up costs more than reading its row.
    if (names[row] !== names[row + 1])
      owner = names[row] === distinct[owner - 1] ? owner - 1 : table.ownerRow(owners, row);
    next[row] = first[owner];
    first[owner] = row;
  }
  return { first, next };
}

function open(reading: Reading, spec: TableSpec<BreakColumns>, owner?: Table): Table<BreakColumns> | undefined {
  if (!reading.has(spec.argument) || isUnfilledTemplate(reading, spec)) return undefined;
  const table = reading.table(spec, { owner });
  if (table.header.breaks.length > 0) return table;
  if (!table.has("from") && !table.has("to")) throw table.header.missing(["from"]);
  if (!table.has("price") && !table.has("discount")) throw table.header.missing(["price", "discount"]);
  return table;
}

/** A header with nothing under it lists no breaks. */
export function isUnfilledTemplate(reading: Reading, spec: TableSpec): boolean {
  const range = reading.range(spec.argument);
  if (range.isSingle || range.cells.some((row) => row.some(isFigure))) return false;
  if (!range.cells.every((row) => row.every((cell) => isEmpty(cell) || isWord(cell)))) return false;
  const layout = findHeader(spec, range);
  return layout !== undefined && Array.from({ length: layout.slots }).every((_, slot) => !layout.slotHas(slot));
}

/**
 * A row of 0 and no price looks empty to the table, but it says that the smallest orders have no price. Below the
 * list it has to say "n/a" or "-", since a spare row there may look just the same.
 */
function hasUnpricedStart(table: Table): boolean {
  const { layout, lines } = table;
  const [from, price] = [table.slotOf("from"), table.slotOf("price")];
  if (from === undefined || price === undefined) return false;
  for (let line = layout.header + 1; line < layout.lines; line++) {
    const [start, cost] = [layout.at(line, from), layout.at(line, price)];
    const isUnpriced = isEmpty(start) && plain(start) !== null && plain(cost) === null;
    if (isUnpriced && (line < lines[lines.length - 1] || /\S/.test(String(cost ?? "")))) return true;
  }
  return false;
}

function tiersOf(breaks: ListedBreak[], basePrice: number | undefined): PriceTier[] {
  try {
    return tiersOfBreaks(breaks, basePrice);
  } catch (error) {
    throw error instanceof BadPriceBreak ? faultIn(error.priceBreak as ListedBreak, error.key, error.problem) : error;
  }
}
