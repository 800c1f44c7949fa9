import { InputError } from "../../../src/errors";
import { listed, Problem, quote } from "../../runtime/faults";
import type { Column, Columns } from "../../vocabulary/column";
import type { Values } from "../../vocabulary/fields";
import type { TableAccount } from "../Account";
import { isEmpty, plain } from "../cells/cell";
import { CellReader, hasOwnUnit } from "../cells/CellReader";
import type { Range } from "../cells/Range";
import { SURENESS } from "../labels/Labels";
import { statedUnit, type StatedUnit } from "../labels/statedUnit";
import { termsOf } from "../labels/terms";
import type { Currency } from "../notations/currency";
import { isInPercent } from "../table/percentLabel";
import { requiredKeys, type TableSpec } from "../table/spec";
import { Units } from "../table/Units";
import type { Directions, GivenValue, PassedTable } from "./Directions";
import { SortedRows, type NamedRow } from "./SortedRows";

/** A formula's tables with their cells, and its own settings. */
interface Readers {
  tables: PassedTable[];
  own: Columns;
  currency: Currency;
}

const ownSpecs = new WeakMap<Columns, TableSpec>();

/** A formula's own settings as a table of one row. */
export function settingsSpec(own: Columns): TableSpec {
  if (!ownSpecs.has(own)) ownSpecs.set(own, { argument: "settings", columns: own, single: true });
  return ownSpecs.get(own) as TableSpec;
}

/** The argument `settings`: values for all rows, mappings, columns to ignore, and the formula's own settings. */
export class Settings {
  /** What it says about the tables' columns. */
  readonly directions: Directions;
  private readonly rows: SortedRows;

  constructor(
    private readonly range: Range,
    private readonly readers: Readers,
    private readonly account: TableAccount,
  ) {
    this.rows = new SortedRows(range, settingsSpec(readers.own), readers.tables, account);
    this.directions = this.rows.directions;
  }

  /** The values that fill the columns of the formula's first table. */
  valuesFor(spec: TableSpec): Map<string, GivenValue> {
    const values = new Map<string, GivenValue>();
    if (this.rows.forAllRows.length === 0) return values;
    for (const [key, column] of Object.entries(spec.columns)) {
      const [row] = this.rowsFor(this.rows.forAllRows, key, column);
      if (!row || plain(row.cell) === null || (isEmpty(row.cell) && (!column.required || column.above === 0))) continue;
      values.set(key, { ...this.read(row, column), shown: quote(plain(row.cell) as string | number | boolean) });
    }
    return values;
  }

  /** Some of the formula's own settings, in the units that `like` is in. */
  values<C extends Columns>(columns: C, like?: Units): Values<C> {
    const rows = Object.entries(columns).map(([key, column]) => ({
      key,
      column,
      row: this.rowsFor(this.rows.own, key, column).at(0),
    }));
    const absent = rows.filter(({ row }) => !row);
    for (const { key, column } of absent)
      this.account.enter(key, { key, readAs: column.label, state: "default", note: column.help });
    const missing = absent.filter(({ key }) => requiredKeys({ columns }).includes(key));
    if (missing.length > 0) {
      const labels = missing.map(({ column }) => column.label);
      const error = new InputError(
        `Add a settings row for ${listed(labels, "and")}: the label, with its value beside it.`,
      );
      throw missing.map(({ key }) => this.account.refuse(key, error))[0];
    }

    const given = rows.flatMap(({ key, column, row }) =>
      row ? [{ key, column, row, ...this.read(row, column) }] : [],
    );
    const units = new Units(given, { like });
    const values = Object.fromEntries(rows.map(({ key, column }) => [key, column.fallback]));
    for (const { key, column, row, value, unit } of given) {
      const conversion = units.conversion(column, unit);
      if (typeof conversion === "string") throw this.rows.refuse(row, `${conversion}; convert it`);
      values[key] = typeof value === "number" && conversion ? conversion.convert(value, 0) : value;
      if (hasOwnUnit(column, row.cell)) values[key] = units.inOwnDays(value, row.cell);
      if (conversion) this.account.note(row.slot, conversion.note);
    }
    return values as Values<C>;
  }

  /** Every value of a setting that `repeats`. */
  list<T>(key: string, column: Column<T>): T[] {
    return this.rowsFor(this.rows.own, key, column).flatMap((row) =>
      isEmpty(row.cell) ? [] : [this.read(row, column).value as T],
    );
  }

  /** Whether one of the formula's own settings has a value, if only 0. */
  has(key: string): boolean {
    return this.rows.own.some(({ meaning, cell }) => meaning.key === key && plain(cell) !== null);
  }

  /** Enters that the input needs a setting which is not given, and returns the error to be thrown. */
  lacks(key: string, { label }: Column<unknown>, error: InputError): InputError {
    this.account.enter(key, { key, readAs: label });
    return this.account.refuse(key, error);
  }

  /** The days of the period that a setting's label names. */
  periodOf(key: string): number | undefined {
    const row = this.rows.own.find(({ meaning }) => meaning.key === key);
    return row && this.unitOf(row, row.meaning.column as Column<unknown>).period;
  }

  /** Adds to what the view `inputs` says of one of the formula's own settings. */
  note(key: string, note: string, state: "note" | "doubt" = "note"): void {
    this.account[state](this.rows.own.find(({ meaning }) => meaning.key === key)?.slot ?? key, note);
  }

  /** Raises a doubt about each row that is not used and has one of some labels. */
  pointOut(label: RegExp, note: string): void {
    const unused = this.rows.found.rows.filter(
      ({ slot, cell }) => this.account.at(slot)?.state === "ignored" && !isEmpty(cell),
    );
    for (const row of unused) if (label.test(row.label)) this.account.doubt(row.slot, note);
  }

  /** The rows that give a column its value: those with the surest label. Two are one too many, unless it repeats. */
  private rowsFor(all: NamedRow[], key: string, column: Column<unknown>): NamedRow[] {
    const named = all.filter(({ meaning }) => meaning.key === key);
    if (column.repeats || named.length < 2) return named;
    const filled = named.some(({ cell }) => !isEmpty(cell))
      ? named.filter(({ cell }) => !isEmpty(cell))
      : named.slice(0, 1);
    const sureness = Math.min(...filled.map(({ meaning }) => meaning.sureness), SURENESS.weaklyWorded);
    const [first, second] = filled.filter(({ meaning }) => meaning.sureness === sureness);
    for (const { slot } of named.filter((row) => row !== first))
      this.account.enter(slot, { state: "ignored", readAs: "", key: undefined });
    if (!second) return [first];
    const { layout } = this.rows.found;
    const problem = `has ${column.label} twice, as ${quote(first.label)} and ${quote(second.label)}; keep one`;
    throw this.account.refuse(second.slot, layout.fault(layout.header, second.slot, problem, "settings"));
  }

  private unitOf({ meaning, unit }: NamedRow, column: Column<unknown>): StatedUnit {
    return unit ? statedUnit([...meaning.terms, ...termsOf(`(${unit})`)], column) : meaning.unit;
  }

  private read(row: NamedRow, column: Column<unknown>): Omit<GivenValue, "shown"> {
    const { layout, line } = this.rows.found;
    const unit = this.unitOf(row, column);
    const objection = unit.currency && this.readers.currency.objection(unit.currency);
    if (objection) throw this.rows.refuse(row, objection);
    const inPercent = unit.percent === true && line < layout.lines && isInPercent(column, layout, row.slot, [line]);
    const value = new CellReader(column, this.range, inPercent, this.readers.currency).read(row.cell);
    if (value instanceof Problem) throw this.rows.refuse(row, value, column.label);
    return { value, cell: row.cell, unit: hasOwnUnit(column, row.cell) ? { times: 1, over: 1 } : unit };
  }
}
