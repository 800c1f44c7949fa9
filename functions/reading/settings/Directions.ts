import type { Range } from "../cells/Range";
import { plain } from "../cells/cell";
import { Labels, SURENESS, type Meaning } from "../labels/Labels";
import { labelKey } from "../labels/letters";
import { statedUnit, type StatedUnit } from "../labels/statedUnit";
import { isUnitTerm, termsOf, type Term } from "../labels/terms";
import { findHeader, firstRowOfWords } from "../table/findHeader";
import type { TableSpec } from "../table/spec";

/** A value from the settings, for each row whose own cell is blank or 0. */
export interface GivenValue {
  value: unknown;
  unit: StatedUnit;
  cell: unknown;
  /** As it was typed. */
  shown: string;
}

/** One of a formula's tables, with its cells if it is given. */
export interface PassedTable {
  spec: TableSpec;
  range: Range | undefined;
}

/** A user's label as the settings may spell it. What stands in brackets counts: Price (EUR) is not Price (USD). */
function keyOf(label: string): string {
  return label.toLowerCase().replace(/[^\p{L}\p{N}%\p{Sc}]/gu, "") || label.trim();
}

/** A label is looked for in so many rows of a table. */
const MOST_ROWS = 150;

/** What the settings say about the user's columns: which to read as what, and which to leave out. */
export class Directions {
  private readonly ignored = new Set<string>();
  /** For each of the user's labels, the settings' labels that name it. */
  private readonly mappings = new Map<string, string[]>();
  private headers?: string[][];
  private texts?: Set<string>;

  constructor(private readonly tables: readonly PassedTable[]) {}

  ignore(label: string): void {
    this.ignored.add(keyOf(label));
  }

  map(ours: string, label: string): void {
    this.mappings.set(keyOf(label), [...(this.mappings.get(keyOf(label)) ?? []), ours]);
  }

  isIgnored(label: string): boolean {
    return this.ignored.size > 0 && this.ignored.has(keyOf(label));
  }

  /** The columns of a table that one of the user's labels is to be read as. */
  mapped(spec: TableSpec, label: string): Meaning[] {
    if (this.mappings.size === 0 || this.isIgnored(label)) return [];
    const labels = Labels.of(spec);
    return (this.mappings.get(keyOf(label)) ?? []).flatMap((ours) => {
      const named = labels.named(ours);
      if (!named) return [];
      // Like a unit, the word says what a figure is for: the whole line, and not one piece.
      const isTotal = ({ word }: Term) => named.column.asTotal !== undefined && word === "total";
      const totals = [...termsOf(ours), ...termsOf(label)].filter(isTotal).map((term) => ({ ...term, loose: true }));
      const terms = [...unitTerms(named, ours, labels.meaning(label), label), ...totals];
      return [{ ...named, sureness: SURENESS.mapped, rank: 0, terms, unit: statedUnit(terms, named.column) }];
    });
  }

  /** Whether a text stands near the top of any table, so that it could be a label. */
  occurs(text: string): boolean {
    this.texts ??= new Set(
      this.tables
        .flatMap(({ range }) => range?.cells.slice(0, MOST_ROWS).flatMap((row) => row.slice(0, MOST_ROWS)) ?? [])
        .map(plain)
        .flatMap((cell) => (typeof cell === "string" ? keyOf(cell) : [])),
    );
    return this.texts.has(keyOf(text));
  }

  /** Whether a table has the label that a row of the settings maps or ignores. Ask only once all rows are known. */
  hasFound(ours: string, label: string, isIgnore: boolean): boolean {
    return this.tables.some(
      ({ spec }, index) =>
        (isIgnore || Labels.of(spec).named(ours)) && this.headerOf(index).some((own) => keyOf(own) === keyOf(label)),
    );
  }

  /** Whether the first table has a label of its own for a column. */
  firstTableHas(key: string): boolean {
    const { spec } = this.tables[0];
    return this.headerOf(0).some((label) => (this.mapped(spec, label)[0] ?? Labels.of(spec).match(label))?.key === key);
  }

  /** The labels of all tables. */
  labels(): string[] {
    return this.tables.flatMap((_, index) => this.headerOf(index));
  }

  private headerOf(table: number): string[] {
    this.headers ??= this.tables.map(({ spec, range }) => {
      const layout =
        range && (findHeader(spec, range, (label) => this.mapped(spec, label)[0]) ?? firstRowOfWords(range));
      return layout ? Array.from({ length: layout.slots }, (_, slot) => layout.labelAt(slot)).filter(Boolean) : [];
    });
    return this.headers[table];
  }
}

/** A unit in the settings' label is the user's last word. Otherwise their own label's unit holds. */
function unitTerms(named: Meaning, ours: string, own: Meaning | undefined, label: string): Term[] {
  const isPlain = labelKey(ours) === labelKey(named.column.label) && named.terms.every(({ loose }) => loose);
  const statesUnit =
    named.unit.period !== undefined || named.terms.some((term) => isUnitTerm(term) && (term.per || !term.loose));
  if (!isPlain && statesUnit) return named.terms;
  if (own?.key === named.key) return own.terms;
  // The words of a label that Lading does not know may be units by chance, as in "Order book".
  const isFirm = ({ word, per }: Term) =>
    per === true || !["order", "delivery", "shipment", "trip", "unit", "piece"].includes(word);
  return termsOf(label).map((term) => (isFirm(term) ? term : { ...term, loose: true }));
}
