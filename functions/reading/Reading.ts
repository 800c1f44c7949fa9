import { attempt } from "../runtime/view";
import type { Column, Columns } from "../vocabulary/column";
import type { Fields, Values } from "../vocabulary/fields";
import { TableAccount, type Entry } from "./Account";
import { isOmitted, readArguments } from "./cells/arguments";
import { Range } from "./cells/Range";
import { Currency } from "./notations/currency";
import { Directions } from "./settings/Directions";
import { Settings } from "./settings/Settings";
import { findHeader } from "./table/findHeader";
import type { Layout } from "./table/Layout";
import type { TableSpec } from "./table/spec";
import { Table, type Change, type TableOptions } from "./table/Table";

export type { Change };

/** What a formula reads, besides single values. */
export interface Declaration {
  /** The first is the one that values in the settings fill. */
  tables: readonly TableSpec[];
  /** Its own settings. A formula without this takes no `settings` at all. */
  settings?: Columns;
}

/** Each argument's cells, by its name. */
export type Passed = Record<string, unknown>;

/** One call's way from cells to typed input. Formulas and pane both read through it, and it keeps an account. */
export class Reading {
  readonly currency = new Currency();
  private readonly accounts = new Map<string, TableAccount>();
  private parsed?: Settings;

  constructor(
    private readonly declaration: Declaration,
    readonly passed: Passed,
    /** Those whose table is "settings" alter the formula's own settings. */
    private readonly changes: readonly Change[] = [],
    /** The account is wanted, with the doubts that take a look at every row. */
    readonly thorough = false,
  ) {}

  /** The account so far: the tables in their order, and the settings last. */
  get entries(): Entry[] {
    const order = new Set([...this.declaration.tables.map(({ argument }) => argument), ...this.accounts.keys()]);
    order.delete("settings");
    return [...order, "settings"].flatMap((argument) => this.accounts.get(argument)?.entries ?? []);
  }

  /** Whether an argument holds anything. */
  has(argument: string): boolean {
    return !isOmitted(argument, this.passed[argument]);
  }

  hasRead(argument: string): boolean {
    return this.accounts.has(argument);
  }

  range(argument: string): Range {
    return new Range(argument, this.passed[argument]);
  }

  /** Reads arguments that each take one value. */
  arguments<F extends Fields>(fields: F): Values<F> {
    return readArguments(fields, this.passed as Record<keyof F, unknown>);
  }

  /** Reads the argument that a spec names. Reading it again, by another spec, replaces its account. */
  table<C extends Columns>(
    spec: TableSpec<C>,
    options: Pick<TableOptions, "like" | "owner" | "period" | "basis" | "across" | "isOwner"> = {},
  ): Table<C> {
    const { declaration, currency, changes } = this;
    const settings = declaration.settings && this.settingsRows;
    const isFirst = spec.argument === declaration.tables[0]?.argument;
    const values = isFirst ? settings?.valuesFor(spec) : undefined;
    const account = this.newAccount(spec.argument);
    const context = { account, currency, changes, directions: settings?.directions, values, ...options };
    return new Table(spec, this.passed[spec.argument], context);
  }

  /** The header that a table's labels point to, before it is read. */
  headerOf(spec: TableSpec): Layout | undefined {
    const { directions } = this.settingsRows;
    return findHeader(spec, this.range(spec.argument), (label) => directions.mapped(spec, label)[0]);
  }

  /** For the account alone: reads a table's labels even if the settings cannot be read. */
  tableDespiteSettings(spec: TableSpec): void {
    attempt(() => this.table(spec), 0);
    if (this.hasRead(spec.argument)) return;
    const directions = this.parsed?.directions ?? new Directions([]);
    new Table(spec, this.passed[spec.argument], { account: this.newAccount(spec.argument), directions });
  }

  /** Reads some of the formula's own settings, in the units of a table. */
  settings<C extends Columns>(columns: C, like?: Table): Values<C> {
    const values: Record<string, unknown> = this.settingsRows.values(columns, like?.units);
    for (const { table, key, change } of this.changes) {
      if (table === "settings" && key in columns)
        values[key] = change(values[key] as number | undefined) ?? columns[key].fallback;
    }
    return values as Values<C>;
  }

  /** Every value of a setting that `repeats`. */
  settingList<T>(key: string, column: Column<T>): T[] {
    return this.settingsRows.list(key, column);
  }

  /** The argument `settings`, for what `settings` and `settingList` do not tell. */
  get settingsRows(): Settings {
    const { tables, settings: own = {} } = this.declaration;
    return (this.parsed ??= new Settings(
      this.range("settings"),
      {
        own,
        currency: this.currency,
        tables: tables.map((spec) => ({
          spec,
          range: this.has(spec.argument) ? this.range(spec.argument) : undefined,
        })),
      },
      this.newAccount("settings"),
    ));
  }

  /** A fresh account for an argument, for a reader of something other than a table. */
  newAccount(argument: string): TableAccount {
    const account = new TableAccount(argument, this.thorough);
    this.accounts.set(argument, account);
    return account;
  }
}
