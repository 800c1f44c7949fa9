import type { InputError } from "../../../src/errors";
import { quote, type Problem } from "../../runtime/faults";
import type { Column } from "../../vocabulary/column";
import { keywordKey } from "../../vocabulary/fields";
import type { TableAccount } from "../Account";
import { isEmpty, isWord, plain } from "../cells/cell";
import type { Range } from "../cells/Range";
import { Labels, type Meaning } from "../labels/Labels";
import { labelKey } from "../labels/letters";
import { isSlipOf } from "../labels/slips";
import { termsOf } from "../labels/terms";
import { findHeader } from "../table/findHeader";
import { NAME, type TableSpec } from "../table/spec";
import { namesTotal } from "../table/totals";
import { Directions, type PassedTable } from "./Directions";
import { findSettingsRows, type SettingsRow, type SettingsRows } from "./settingsRows";

const IGNORE = /^\s*ignor(e|ed|ieren|er|ar)\s*:?\s*$/i;

export type NamedRow = SettingsRow & { meaning: Meaning };

/** The rows of a settings block, by what each does. Labels that mean nothing are ignored, and near misses refused. */
export class SortedRows {
  readonly found: SettingsRows;
  /** The mappings, and the columns to ignore. */
  readonly directions: Directions;
  /** The formula's own settings. */
  readonly own: NamedRow[] = [];
  /** Values for the columns of its first table. */
  readonly forAllRows: NamedRow[] = [];

  constructor(
    range: Range,
    private readonly ownSpec: TableSpec,
    private readonly tables: readonly PassedTable[],
    private readonly account: TableAccount,
  ) {
    this.directions = new Directions(tables);
    this.found = findSettingsRows(range, {
      isLabel: (text) =>
        IGNORE.test(text) || this.meaningsOf(text).length > 0 || this.mistyped(text, () => true) !== undefined,
      occurs: (text) => this.directions.occurs(text),
      isValue: (label, text) =>
        this.directions.occurs(text) ||
        this.meaningsOf(label).some(({ column }) => this.takes(column as Column<unknown>, text)),
    });
    const { rows, layout } = this.found;
    for (const { slot, label } of rows)
      account.enter(slot, { label, position: layout.positionOf(layout.header, slot) });
    for (const row of rows.filter(({ cell }) => isWord(cell))) this.direct(row);
    for (const row of rows) this.sort(row);
  }

  refuse({ slot, label }: SettingsRow, problem: Problem | string, subject = label.trim()): InputError {
    const { layout, line } = this.found;
    return this.account.refuse(
      slot,
      layout.fault(Math.min(line, layout.lines - 1), slot, problem, `${subject} in settings`),
    );
  }

  private get ownLabels(): Labels {
    return Labels.of(this.ownSpec);
  }

  private meaningsOf(label: string): Meaning[] {
    const labels = [this.ownLabels, ...this.tables.map(({ spec }) => Labels.of(spec))];
    return labels.flatMap((each) => each.named(label) ?? []);
  }

  private takes({ kind, spellings, notation, named = {} }: Column<unknown>, text: string): boolean {
    if (kind === "number")
      return Object.keys(named).includes(keywordKey(text)) || (notation !== undefined && /\d/.test(text));
    return (
      kind === "name" ||
      (kind === "flag" ? /^\s*(y|yes|n|no|true|false)\s*$/i.test(text) : spellings?.has(keywordKey(text)) === true)
    );
  }

  private direct({ label, cell }: SettingsRow): void {
    const target = String(plain(cell));
    if (IGNORE.test(label)) this.directions.ignore(target);
    else if (!this.ownLabels.named(label)?.column.repeats) this.directions.map(label, target);
  }

  /** Decides which of the four things a row does. */
  private sort(row: SettingsRow): void {
    const { slot, label, cell } = row;
    const text = isWord(cell) ? String(plain(cell)) : undefined;
    const own = this.ownLabels.named(label);
    const column = this.tables[0] && this.columnOf(row);
    const [any] = this.meaningsOf(label);
    if (!any && !IGNORE.test(label)) {
      this.refuseIfMistyped(row);
      return this.pointOutIfVague(row);
    }

    this.account.enter(slot, { readAs: any?.column.label ?? "Ignore", key: any?.key, state: "read" });
    if (text !== undefined && this.directions.hasFound(label, text, !any)) {
      return this.account.note(slot, any ? `Names the column ${quote(text)}.` : `Leaves ${quote(text)} out.`);
    }
    const isValue =
      text === undefined ||
      own ||
      (column && column.key !== NAME && (/^\W*\d/.test(text) || (column.column as Column<unknown>).kind !== "number"));
    if (!isValue) return this.refuseIfLost(row, text, column);
    if (own) this.own.push({ ...row, meaning: own });
    const fills =
      column &&
      column.key !== NAME &&
      (!own || (own.column.label === column.column.label && !column.column.replacesSetting));
    if (fills) this.forAllRows.push({ ...row, meaning: column });
    this.account.enter(slot, own || fills ? { state: "setting" } : { state: "ignored", readAs: "", key: undefined });
  }

  /** The first table's column that a row is for. Its unit may decide: a "Holding cost" in % is the rate. */
  private columnOf({ label, unit }: SettingsRow): Meaning | undefined {
    const labels = Labels.of(this.tables[0].spec);
    const [plainly, withUnit] = [labels.named(label), unit ? labels.named(`${label} (${unit})`) : undefined];
    return plainly && withUnit && withUnit.key !== plainly.key
      ? { ...withUnit, terms: termsOf(label).map((term) => ({ ...term, loose: true })) }
      : plainly;
  }

  private pointOutIfVague({ slot, label, cell }: SettingsRow): void {
    const vague = this.tables[0] && Labels.of(this.tables[0].spec).match(label);
    if (vague && vague.key !== NAME && !isWord(cell) && !isEmpty(cell))
      this.account.doubt(slot, `Not used, but it could be ${vague.column.label}.`);
  }

  /** A mapping or an Ignore whose label no table has may be meant for another formula, but not if it nearly matches. */
  private refuseIfLost(row: SettingsRow, target: string, column: Meaning | undefined): void {
    const near = this.directions
      .labels()
      .find(
        (label) =>
          isSlipOf(labelKey(target), labelKey(label)) &&
          labelKey(target).replace(/\d/g, "") !== labelKey(label).replace(/\d/g, ""),
      );
    if (near) throw this.refuse(row, `is ${quote(target)}, which looks like a mistyped ${quote(near)}; correct it`);
    const lost = `is ${quote(target)}; expected a value, or a label in ${this.tables[0]?.spec.argument}`;
    const isMissed =
      column && column.key !== NAME && (!this.directions.firstTableHas(column.key) || this.wouldFill(column, target));
    if (isMissed) throw this.refuse(row, lost);
    this.account.enter(row.slot, { state: "ignored", readAs: "", key: undefined });
    this.account[column ? "doubt" : "note"](row.slot, `No table of this formula has a column ${quote(target)}.`);
  }

  /** Text that is no label of any kind was meant as a value, which matters where the column has a gap to fill. */
  private wouldFill({ key }: Meaning, text: string): boolean {
    const [{ spec, range }] = this.tables;
    const mapped = (label: string) => this.directions.mapped(spec, label)[0];
    const layout = range && !Labels.of(spec).meaning(text) ? findHeader(spec, range, mapped) : undefined;
    if (!layout) return false;
    const slots = Array.from({ length: layout.slots }, (_, slot) => slot);
    const own = slots.filter(
      (slot) => (mapped(layout.labelAt(slot)) ?? Labels.of(spec).match(layout.labelAt(slot)))?.key === key,
    );
    for (let line = layout.header + 1; line < layout.lines; line++) {
      const isBlank = (slot: number) => isEmpty(layout.at(line, slot));
      if (own.every(isBlank) && !slots.every(isBlank) && !slots.some((slot) => namesTotal(layout.at(line, slot))))
        return true;
    }
    return false;
  }

  private mistyped(label: string, isAbsent: (labels: Labels, key: string) => boolean): string | undefined {
    if (isSlipOf(labelKey(label), "ignore")) return "Ignore";
    const candidates = [this.ownLabels, ...this.tables.slice(0, 1).map(({ spec }) => Labels.of(spec))];
    return candidates
      .map((labels) => labels.mistyped(label, (key) => key !== NAME && isAbsent(labels, key)))
      .find(Boolean);
  }

  private refuseIfMistyped(row: SettingsRow): void {
    const meant = this.mistyped(
      row.label,
      (labels, key) => !this.found.rows.some(({ label }) => labels.named(label)?.key === key),
    );
    if (!meant) return;
    const { layout } = this.found;
    const problem = `looks like a mistyped "${meant}"; correct it, or rename it if it means something else`;
    throw this.account.refuse(
      row.slot,
      layout.fault(layout.header, row.slot, problem, `The label ${quote(row.label)} in settings`),
    );
  }
}
