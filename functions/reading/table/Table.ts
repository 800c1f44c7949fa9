import { checkLimit } from "../../../src/checks";
import { InputError } from "../../../src/errors";
import { Problem, quote, type BadCell } from "../../runtime/faults";
import type { Columns } from "../../vocabulary/column";
import type { Values } from "../../vocabulary/fields";
import { TableAccount } from "../Account";
import { plain } from "../cells/cell";
import type { CellReader } from "../cells/CellReader";
import { Range } from "../cells/Range";
import { SURENESS } from "../labels/Labels";
import { Currency } from "../notations/currency";
import { settingsRow } from "../settings/advice";
import { ColumnValues, type BoundColumn } from "./ColumnValues";
import { pointOutDoubts } from "./doubts";
import { Header, type HeaderContext } from "./Header";
import type { Layout } from "./Layout";
import { nameKey, RowNames, type Name } from "./names";
import { findRecords } from "./records";
import { RowBuffer } from "./RowBuffer";
import { NAME, PERIODS, type TableSpec } from "./spec";
import type { Basis, Units } from "./Units";
import { checkWatched } from "./watched";

/** Alters a column's values as they are read, after any conversion. Without `row`, in every row. */
export interface Change {
  /** The argument's name. */
  table: string;
  key: string;
  row?: Name;
  change(value: number | undefined): number | undefined;
}

export interface TableOptions extends Partial<HeaderContext> {
  currency?: Currency;
  /** The table whose units this one is converted to. */
  like?: Table;
  /** The table whose rows this one's names refer to. It gives the units too. */
  owner?: Table;
  /** In place of the spec's. */
  period?: number;
  basis?: Basis;
  changes?: readonly Change[];
}

/**
 * A range read as a table. The constructor settles the layout, labels, units and names once, and throws what is wrong
 * with the table as a whole; `row` reads one row's values, and throws what is wrong with that row.
 */
export class Table<C extends Columns = Columns> {
  readonly header: Header;
  readonly layout: Layout;
  readonly account: TableAccount;
  readonly columnValues: ColumnValues;
  /** Where the names are; `undefined` if the rows are numbered. */
  readonly nameSlot: number | undefined;
  /** The line of each row in the range. */
  readonly lines: number[];
  /** Lines that were skipped as empty although they hold zeros, which could be real. */
  readonly zeroLines: number[];
  /** Lines that were skipped since they have no name. */
  readonly unnamedLines: number[];
  readonly rowNames: RowNames;
  readonly names: Name[];
  private readonly changes: readonly Change[];
  private readonly buffer: RowBuffer<C>;
  private fallbacks?: Record<string, unknown>;
  /** Most columns are one cell as it stands, which is worth a loop of its own. */
  private readonly direct: { key: string; position: number; slot: number; reader: CellReader<unknown> }[] = [];
  private readonly derived: { key: string; position: number }[] = [];

  constructor(
    readonly spec: TableSpec<C>,
    cells: unknown,
    private readonly options: TableOptions = {},
  ) {
    const {
      owner,
      directions,
      values,
      across,
      account = new TableAccount(spec.argument),
      currency = new Currency(),
    } = options;
    const isOwner = owner ? (name: Name) => owner.nameSlot !== undefined && owner.indexOf(name) >= 0 : options.isOwner;
    const header = new Header(spec, new Range(spec.argument, cells), { account, directions, values, across, isOwner });
    if (!account.thorough) header.check();
    const { layout } = header;
    const nameSlot = header.found.get(NAME)?.[0].slot;
    layout.range.holdsName = (row, column) => (layout.sideways ? row : column) === nameSlot;
    const slots = new Map([...header.found].map(([key, found]) => [key, found.map(({ slot }) => slot)]));
    if (across) slots.set(PERIODS, [...across.slots]);
    const records = header.step(() => findRecords(header, slots));
    [this.header, this.layout, this.account, this.nameSlot] = [header, layout, account, nameSlot];
    [this.lines, this.zeroLines, this.unnamedLines] = [records.lines, records.zeroLines, records.unnamedLines];
    if (!spec.namesAddUp) header.step(() => this.checkRowCount(this.size));
    this.rowNames = header.step(() => new RowNames(spec, layout, records.lines, nameSlot));
    if (spec.namesAddUp) header.step(() => this.checkRowCount(this.rowNames.distinct));
    this.names = this.rowNames.all;
    this.changes = options.changes?.filter(({ table }) => table === spec.argument) ?? [];

    const ownerRow = owner && ((row: number) => this.ownerRow(owner, row));
    const like = (owner ?? options.like)?.columnValues;
    const context = {
      currency,
      like,
      ownerRow,
      period: options.period ?? spec.period,
      basis: options.basis,
      fault: this.fault.bind(this),
    };
    this.columnValues = header.step(() => new ColumnValues(header, records, context));
    this.buffer = new RowBuffer(spec.columns);
    Object.keys(spec.columns).forEach((key, position) => this.plan(key, position));

    header.step(() => checkWatched(this, currency, owner));
    if (account.thorough) pointOutDoubts(this, records);
    header.check();
  }

  get size(): number {
    return this.lines.length;
  }

  get units(): Units {
    return this.columnValues.units;
  }

  /** The columns that are in the table or have a value in the settings. */
  get bound(): BoundColumn[] {
    return [...this.columnValues.bound.values()];
  }

  has(key: keyof C & string): boolean {
    return this.columnValues.bound.has(key);
  }

  /** Whether any row has a value for a column. */
  isFilled(key: string): boolean {
    const bound = this.columnValues.bound.get(key);
    return (
      bound !== undefined && (bound.fill !== undefined || bound.sources.some(({ slot }) => this.layout.slotHas(slot)))
    );
  }

  /** Where a column lies, if the table has it. */
  slotOf(key: string): number | undefined {
    return this.columnValues.bound.get(key)?.sources[0]?.slot;
  }

  /** A column's cell in a row, as it stands; `null` if the table lacks the column. */
  cell(row: number, key: string): unknown {
    const slot = this.slotOf(key);
    return slot === undefined ? null : this.layout.at(this.lines[row], slot);
  }

  /** The days of the period that a column's label names. */
  periodOf(key: string): number | undefined {
    return this.columnValues.bound.get(key)?.unit.period;
  }

  /** The first row of that name, or -1. */
  indexOf(name: Name): number {
    return this.rowNames.indexOf(name);
  }

  /** The row of another table that a row's name refers to. */
  ownerRow(owner: Table, row: number): number {
    const found = owner.rowNames.find(this.names[row], owner.nameSlots);
    if (found >= 0) return found;
    throw this.fault(
      row,
      NAME,
      `is ${quote(String(this.names[row]))}, which is not in ${owner.spec.argument}; correct or remove it`,
    );
  }

  /** The table and row whose base price a row's breaks go with. */
  ownerOf(row: number): { table: Table; row: number } {
    const { owner } = this.options;
    return owner ? { table: owner, row: this.ownerRow(owner, row) } : { table: this, row };
  }

  /**
   * Call before rows are looked up by name, for `purpose`. Rows without names are numbered, so a number that means one
   * in an unknown first column would find another row.
   */
  refuseUnlabelledNumbers(purpose: string): void {
    const { spec, layout, lines } = this;
    if (this.nameSlot !== undefined) return;
    const firstKnown = Math.min(layout.slots, ...this.bound.flatMap(({ sources }) => sources.map(({ slot }) => slot)));
    for (let slot = 0; slot < firstKnown; slot++) {
      if (!layout.slotHas(slot) || lines.every((line, index) => plain(layout.at(line, slot)) === index + 1)) continue;
      const [ours, label] = [spec.name?.label ?? "", layout.labelAt(slot)];
      const problem = `has no column labelled ${ours} ${purpose}; call ${quote(label)} that, or add ${settingsRow(ours, label)}`;
      throw this.account.refuse(NAME, layout.fault(layout.header, slot, problem, spec.argument));
    }
  }

  /** One column's value in a row. Columns that are `onDemand` are read only here. */
  value<Key extends keyof C & string>(row: number, key: Key): Values<C>[Key] {
    const bound = this.columnValues.bound.get(key);
    let value = bound ? this.columnValues.value(bound, row) : this.header.columns[key]?.fallback;
    for (let index = 0; index < this.changes.length; index++) {
      const change = this.changes[index];
      if (change.key !== key || (change.row !== undefined && nameKey(change.row) !== nameKey(this.names[row])))
        continue;
      value = change.change(value as number | undefined) ?? this.header.columns[key].fallback;
    }
    return value as Values<C>[Key];
  }

  /** An item's demand by period, after the changes under the key `PERIODS`. */
  changedSeries(name: Name, series: number[]): number[] {
    return this.changes
      .filter(({ key, row }) => key === PERIODS && (row === undefined || nameKey(row) === nameKey(name)))
      .reduce((values, { change }) => values.map((value) => change(value) ?? 0), series);
  }

  /** A row's values, but for the columns that are `onDemand`. */
  row(index: number): Values<C> {
    this.glance(index);
    this.fallbacks ??= Object.fromEntries(
      Object.entries(this.spec.columns).flatMap(([key, { fallback, onDemand }]) => (onDemand ? [] : [[key, fallback]])),
    );
    const row = { ...this.fallbacks };
    for (const { key, position } of this.direct) row[key] = this.buffer.values[position];
    for (const { key, position } of this.derived) row[key] = this.buffer.values[position];
    return row as Values<C>;
  }

  /** As `row`, and faster, for a caller that reads the values at once. The next row overwrites them, and a spread does not copy them. */
  glance(index: number): Readonly<Values<C>> {
    const { layout, direct, derived, rowNames } = this;
    const unreadable = rowNames.unreadable.size > 0 && rowNames.unreadable.get(index);
    if (unreadable) throw this.fault(index, NAME, unreadable);

    const { values, record } = this.buffer;
    const line = this.lines[index];
    const cells = layout.sideways ? undefined : layout.range.cells[line];
    for (let next = 0; next < direct.length; next++) {
      const column = direct[next];
      const value = column.reader.read(cells ? cells[column.slot] : layout.at(line, column.slot));
      if (typeof value === "object") throw this.fault(index, column.key, value as Problem, column.slot);
      values[column.position] = value;
    }
    for (let next = 0; next < derived.length; next++)
      values[derived[next].position] = this.value(index, derived[next].key);
    return record;
  }

  /** What `row` reads, by column, if it is all sound numbers and blanks that need no conversion. That is far quicker. */
  plainColumns(): { [Key in keyof C]?: Values<C>[Key][] } | undefined {
    if (this.derived.length > 0) return undefined;
    const columns: Record<string, unknown[] | undefined> = {};
    for (const { key, slot, reader } of this.direct) {
      columns[key] = reader.readNumbers(this.layout.cellsIn(slot, this.lines));
      if (!columns[key]) return undefined;
    }
    return columns as never;
  }

  rows(): Values<C>[] {
    return this.lines.map((_, index) => this.row(index));
  }

  /** A row as messages call it: its name, or else its position in the range. */
  describe(row: number): string {
    return this.rowNames.describe(row);
  }

  /** The error for one cell: 'Demand of "A" in items `problem`.' The key `NAME` is the row's name. */
  fault(row: number, key: string, problem: Problem | string, slot = this.slotOf(key) ?? this.nameSlot ?? 0): BadCell {
    const { spec, layout, header, lines } = this;
    const label = (key === NAME ? spec.name : header.columns[key])?.label;
    const which = key === NAME ? layout.describe(lines[row]) : this.describe(row);
    const whole = problem instanceof Problem && key !== NAME ? header.withWayOut(problem, key, slot) : problem;
    return layout.fault(lines[row], slot, whole, `${label} of ${which} in ${spec.argument}`);
  }

  /** Adds to what the view `inputs` says of a column, or of an input that has none. */
  note(key: string, note: string): void {
    this.account.note(this.placeOf(key), note);
  }

  doubt(key: string, note: string, readings?: string[]): void {
    if (readings) this.account.suggest(this.placeOf(key), readings);
    this.account.doubt(this.placeOf(key), note);
  }

  /** Says that a column which the table has is not used after all. */
  setAside(key: string, note = ""): void {
    const slot = this.slotOf(key);
    if (slot !== undefined) this.account.enter(slot, { readAs: "", key: undefined, state: "ignored", note });
  }

  /** Every column that plainly holds names, whether it is read or not. */
  private readonly nameSlots = () =>
    this.header.known
      .filter(({ key, sureness }) => key === NAME && sureness <= SURENESS.worded)
      .map(({ slot }) => slot);

  private placeOf(key: string): number | string {
    return this.header.found.get(key)?.[0].slot ?? key;
  }

  private plan(key: string, position: number): void {
    const bound = this.columnValues.bound.get(key);
    const isChanged = this.changes.some((change) => change.key === key);
    if (this.spec.columns[key].onDemand || (!bound && !isChanged)) return;
    const [source, ...more] = bound?.sources ?? [];
    if (!source || source.convert || more.length > 0 || bound?.fill || isChanged) this.derived.push({ key, position });
    else this.direct.push({ key, position, slot: source.slot, reader: source.reader });
  }

  private checkRowCount(count: number): void {
    const { argument, mostRows = Infinity } = this.spec;
    checkLimit(count, mostRows, `rows in ${argument}`);
    if (count === 0) throw new InputError(`${argument} has labels but no values; expected at least one row of data.`);
  }
}
