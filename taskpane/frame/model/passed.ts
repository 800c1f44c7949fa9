import { accountOf, type Formula } from "../../../functions/families/Formula";
import { Reading, type Passed } from "../../../functions/reading/Reading";
import type { TableSpec } from "../../../functions/reading/table/spec";
import type { Table } from "../../../functions/reading/table/Table";
import { attempt } from "../../../functions/runtime/view";
import type { Columns } from "../../../functions/vocabulary/column";
import { pairsIn } from "./pairs";
import type { Choice, Inputs, Model, SettingValue } from "./Model";

export const IGNORE = "Ignore";

export function isGiven(value: SettingValue | undefined): value is NonNullable<SettingValue> {
  return value !== null && value !== undefined && String(value).trim() !== "";
}

/** The rows that the pane adds to a record's `settings`: the mapping table's, and the controls that are its own settings. */
export function settingsRows(formula: Formula, { settings, choices = [] }: Inputs): Choice[] {
  const own = Object.entries(formula.settings ?? {}).map(([key, { label }]): Choice => [label, settings[key]]);
  return [...choices, ...own].filter(([, value]) => isGiven(value));
}

/** A screen's inputs as a formula's arguments. A table of settings on the sheet comes before the pane's rows. */
export function passedTo(formula: Formula, inputs: Inputs): Passed {
  const { settings: onSheet, ...tables } = inputs.tables;
  const rows = settingsRows(formula, inputs);
  const settings = rows.length > 0 ? [...(onSheet ? pairsIn(onSheet) : []), ...rows] : onSheet;
  return { ...inputs.settings, ...tables, settings };
}

export function readingOf(formula: Formula, inputs: Inputs): Reading {
  return new Reading(formula, passedTo(formula, inputs), inputs.changes);
}

/** Throws what is wrong with a model's inputs, without solving anything. */
export function check({ check, formulas: [formula] }: Model, inputs: Inputs): void {
  if (check) return check(inputs);
  const { error } = accountOf(formula, passedTo(formula, inputs));
  if (error) throw error;
}

/** The currency that a record finds stated in the inputs, if any. */
export function currencyOf(formula: Formula, inputs: Inputs): string | undefined {
  const reading = readingOf(formula, inputs);
  attempt((each) => formula.read(each), reading);
  return reading.currency.sign;
}

/** Keeps the tables that a record reads, since only the record knows by which spec and in which units. */
export class KeepingTables extends Reading {
  readonly kept = new Map<string, Table>();

  constructor(formula: Formula, inputs: Inputs) {
    super(formula, passedTo(formula, inputs), inputs.changes);
  }

  override table<C extends Columns>(spec: TableSpec<C>, options?: Parameters<Reading["table"]>[1]): Table<C> {
    const table = super.table(spec, options);
    this.kept.set(spec.argument, table as Table);
    return table;
  }
}

/** One of a model's tables, as each record reads it that gets so far. */
export function tablesOf({ formulas }: Pick<Model, "formulas">, inputs: Inputs, key: string): Table[] {
  return (inputs.tables[key] ? formulas : []).flatMap((formula) => {
    const reading = new KeepingTables(formula, inputs);
    if (formula.tables.some(({ argument }) => argument === key)) attempt((each) => formula.read(each), reading);
    return reading.kept.get(key) ?? [];
  });
}
