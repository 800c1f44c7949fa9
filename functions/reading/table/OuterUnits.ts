import { quote } from "../../runtime/faults";
import type { Column, Watched } from "../../vocabulary/column";
import { UNITS } from "../../vocabulary/units";
import { isEmpty, isWord, plain } from "../cells/cell";
import { Labels } from "../labels/Labels";
import { says } from "../labels/phrases";
import { declaredUnit, statedUnit } from "../labels/statedUnit";
import { isUnit, termsOf, unitOf, type Term } from "../labels/terms";
import { currencyIn } from "../notations/currency";
import { unitsInTitle, type TitleUnits } from "../notations/titleText";
import { howToIgnore } from "../settings/advice";
import type { Found, Header } from "./Header";
import type { Records } from "./records";
import { NAME } from "./spec";
import { isBulk } from "./Units";

const MOST_TITLES = 20;
const UNIT_WORD = /[\s_]*\(?(units?|uom|einheit|unité|unidad)\)?\s*$|^\s*(units?|uom)( of| for)?[\s_]+/i;

const MEASURES: Partial<Record<string, string[]>> = { kg: ["weight", "mass"], space: ["volume", "volume"] };

const asUnit = (text: string) => termsOf(`(${text.replace(/[()[\]]/g, "")})`);

/** What a table says of its columns' units outside their labels: in titles, in a row of units, and in columns of them. */
export class OuterUnits {
  /** The pieces that a title says the prices are for. */
  readonly priceUnit: number | undefined;
  private readonly titles: TitleUnits[];

  constructor(
    private readonly header: Header,
    private readonly records: Records,
  ) {
    this.titles = this.titleTexts().map(unitsInTitle);
    this.priceUnit = this.titles.find(({ priceUnit }) => priceUnit)?.priceUnit;
    if ("priceUnit" in header.columns) this.refuseUnitsInHeadings();
  }

  /** The columns that are read, each with all that is said of its unit. */
  columns(): Found[] {
    const stated: Found[] = [];
    for (const [key, slots] of this.header.found) {
      if (key !== NAME) for (const found of slots) stated.push(this.withCells(this.withTitles(found)));
    }
    // Beside "Price per t", a unit of measure that is kg throughout is the demand's.
    if (!stated.some(({ unit }) => isBulk(unit.goods ?? unit.perGoods))) return stated;
    const [stockUnit, other] = new Set(this.stockUnits());
    if (other !== undefined || !isBulk(stockUnit) || !UNITS.has(stockUnit)) return stated;
    return stated.map((each) =>
      each.column.addsUp && !each.unit.goods ? withTerms(each, [{ word: stockUnit }]) : each,
    );
  }

  private titleTexts(): string[] {
    const { layout, found } = this.header;
    const first = layout.sideways ? Math.min(...[...found.values()].map(([{ slot }]) => slot)) : layout.header;
    return layout.range.cells
      .slice(Math.max(0, first - MOST_TITLES), Math.max(0, first))
      .map((row) => row.filter((cell) => !isEmpty(cell)).map((cell) => String(plain(cell))))
      .flatMap((texts) => (texts.length === 2 ? [texts.join(" "), ...texts.filter(isWord)] : texts.filter(isWord)));
  }

  private withTitles(found: Found): Found {
    const { column, unit } = found;
    if (unit.times !== unit.over || unit.perGoods || unit.goods) return found;
    const key = column.addsUp ? "demand" : column.priced && !column.orMoney ? "price" : undefined;
    const terms = key && this.titles.find((title) => title[key].length > 0)?.[key];
    // Words of the title that are not the label's may be about something else, so they must fit.
    const stated = terms && withTerms(found, terms);
    return stated && !stated.unit.misfit ? stated : found;
  }

  private withCells(found: Found): Found {
    const { layout } = this.header;
    const below = this.records.noteLines.map((line) => String(layout.at(line, found.slot))).filter(isUnit);
    const terms = below.length > 0 ? below.flatMap(asUnit) : (this.inOwnColumn(found) ?? this.aboveLabel(found));
    const stated = withTerms(found, terms);
    const isMoney = (cell: unknown) => typeof cell === "string" && currencyIn(cell) !== undefined;
    const inMoney = found.column.orMoney && layout.sample(found.slot, 5).some(isMoney);
    return inMoney ? { ...stated, unit: { ...stated.unit, inMoney } } : stated;
  }

  /** A word over a label may head a group of columns, as "Order" does, so it has to say "per" or else fit. */
  private aboveLabel(found: Found): Term[] {
    const { layout } = this.header;
    const line = layout.header - 1;
    const text =
      line < 0 || (found.column as Column<unknown>).kind !== "number" ? null : plain(layout.at(line, found.slot));
    if (typeof text !== "string" || !isUnit(text)) return [];
    // After a word that is no unit, it goes on from there: "Prices", "per 100".
    const before = layout.at(line, Math.max(0, found.slot - 1));
    if (
      isWord(before) &&
      !isUnit(String(before)) &&
      Labels.of(this.header.spec).meaning(String(before).replace(/s$/, ""))?.column.priced
    )
      return [];
    const terms = asUnit(text);
    const isSaid = ({ word, count }: Term) => found.terms.some((own) => own.word === word && own.count === count);
    if (terms.every(isSaid)) return [];
    return terms.some(({ per }) => per) || (found.slot > 0 && !withTerms(found, terms).unit.misfit) ? terms : [];
  }

  /** The unit in a column such as "MOQ unit", where that is not the row's unit of measure. */
  private inOwnColumn(found: Found): Term[] | undefined {
    const { header } = this;
    const { layout, spec, account } = header;
    const slot =
      header.unknown.find((each) => {
        const label = layout.labelAt(each);
        const rest = label.replace(UNIT_WORD, "");
        return rest !== label && Labels.of(spec).meaning(rest)?.key === found.key && layout.slotHas(each, isWord);
      }) ?? (found.column.matters && !found.column.onDemand ? measureUnitSlot(header, found) : undefined);
    if (slot === undefined || found.column.priced) return undefined;
    const stockUnits = this.stockUnits();
    const rows = this.records.lines.flatMap((line, row) => {
      const text = String(plain(layout.at(line, slot)) ?? "");
      return isWord(text) && !isEmpty(layout.at(line, found.slot)) ? [{ text, unit: unitOf(text), row }] : [];
    });
    if (rows.every(({ unit, row }) => unit === (stockUnits[row] || "piece"))) return undefined;
    // Without a unit of measure, the demand's unit is each item's own.
    if (found.column.addsUp && header.columns.price && stockUnits.length === 0) return undefined;
    const odd = rows.find(({ unit }) => unit !== rows[0].unit) ?? rows.find(({ text }) => !isUnit(text));
    if (!odd) {
      account.enter(slot, { readAs: `Unit of ${found.column.label}`, state: "read", note: "" });
      return asUnit(rows[0].text);
    }
    const ignore = howToIgnore(layout.labelAt(slot), header.takesSettings);
    const problem = odd === rows[0] ? "which is no unit that is known" : `and ${quote(rows[0].text)}`;
    header.refuse(
      header.fault(slot, `Give ${found.column.label} in one unit, or ${ignore}`, `has ${quote(odd.text)} ${problem}`),
    );
    return undefined;
  }

  private stockUnits(): string[] {
    const { layout, known } = this.header;
    const stock = known.find(({ column }) => (column as Watched).concern === "stock unit");
    return stock ? this.records.lines.map((line) => unitOf(String(plain(layout.at(line, stock.slot)) ?? ""))) : [];
  }

  /** Where a heading's unit ends cannot be told. */
  private refuseUnitsInHeadings(): void {
    const { layout, found, spec } = this.header;
    const slot = found.get(NAME)?.[0].slot ?? 0;
    for (const line of found.has("priceUnit") ? [] : this.records.headingLines) {
      const heading = String(plain(layout.at(line, slot)));
      const { priceUnit = this.priceUnit, price } = unitsInTitle(heading);
      if (priceUnit === this.priceUnit && price.length === 0) continue;
      const place = `Add a column Price unit: the heading ${quote(heading)} in ${spec.argument}`;
      this.header.refuse(layout.fault(line, slot, "says that some prices are in another unit", place));
    }
  }
}

/** The column "Weight unit" beside a weight whose label names no unit, or "Volume unit" beside such a volume. */
export function measureUnitSlot({ unknown, layout }: Header, { column, terms }: Found): number | undefined {
  const { top, per } = declaredUnit(column);
  const [word, dimension] = MEASURES[top] ?? [];
  const isOfIt = (unit: string) => UNITS.get(unit)?.dimension === dimension;
  // Pounds may be a vehicle's too, but grams are only a piece's.
  const suits = (unit: string) => isOfIt(unit) && (per.length > 0 || !/^(m?g|oz)$/.test(unit));
  if (!word || terms.some((term) => isOfIt(term.word))) return undefined;
  return unknown.find(
    (slot) =>
      says([`${word} uom|unit`], termsOf(layout.labelAt(slot))) &&
      layout.sample(slot, 20).some((cell) => suits(unitOf(String(cell)))),
  );
}

function withTerms(found: Found, more: Term[]): Found {
  if (more.length === 0) return found;
  const terms = [...found.terms, ...more];
  return { ...found, terms, unit: statedUnit(terms, found.column) };
}
