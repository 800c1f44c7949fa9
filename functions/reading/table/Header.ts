import { InputError } from "../../../src/errors";
import { listed, Problem, quote, type BadCell } from "../../runtime/faults";
import type { Column, Columns } from "../../vocabulary/column";
import type { TableAccount } from "../Account";
import { isWord, plain } from "../cells/cell";
import type { Range } from "../cells/Range";
import { Labels, SURENESS, type Meaning } from "../labels/Labels";
import { says } from "../labels/phrases";
import { termsOf } from "../labels/terms";
import { readPair } from "../notations/coordinateText";
import { monthNamed } from "../notations/dateText";
import { readPriceUnit } from "../notations/priceUnitText";
import { howToIgnore, settingsRow } from "../settings/advice";
import type { Directions, GivenValue } from "../settings/Directions";
import { findAcrossBreaks, type BreakColumns } from "./acrossBreaks";
import { bareColumns, noHeader } from "./bareColumns";
import { chooseColumn, unlabelled } from "./chooseColumn";
import { chooseNames } from "./chooseNames";
import { findHeader, firstRowOfWords } from "./findHeader";
import { Layout } from "./Layout";
import type { Name } from "./names";
import { byWhatPricesArePer } from "./priceUnitColumn";
import { NAME, requiredKeys, type TableSpec } from "./spec";
import { judgeUnknown } from "./unknownColumns";

export type Found = Meaning & { slot: number };

export interface HeaderContext {
  account: TableAccount;
  /** Absent for a table that takes no settings. */
  directions?: Directions;
  values?: ReadonlyMap<string, GivenValue>;
  /** Whether a name is one of the table that this one refers to. */
  isOwner?(name: Name): boolean;
  /** Where periods run across the table: their header, and their slots in it. */
  across?: { layout: Layout; slots: readonly number[] };
}

/** So many of a column's cells tell what it holds. */
const SAMPLE = 40;

/** A table's labels, matched with its columns. Refusals are collected, so that the account is whole; `check` throws them. */
export class Header {
  readonly layout: Layout;
  readonly account: TableAccount;
  /** The spec's columns, and those of the price breaks across it. */
  readonly columns: Columns;
  readonly breaks: BreakColumns[] = [];
  /** The slots that are read: one for each column, or several for a numbered one. */
  readonly found = new Map<string, Found[]>();
  /** Every label whose meaning is known, read or not. */
  readonly known: Found[] = [];
  readonly unknown: number[] = [];
  private readonly refusals: InputError[] = [];

  constructor(
    readonly spec: TableSpec,
    range: Range,
    readonly context: HeaderContext,
  ) {
    const { account, directions } = context;
    this.account = account;
    this.columns = spec.columns;
    const periods = context.across;
    const labelled = periods
      ? new Layout(range, periods.layout.sideways, periods.layout.header)
      : findHeader(spec, range, (label) => directions?.mapped(spec, label)[0]);
    const bare = labelled ? undefined : bareColumns(spec, range);
    const layout = labelled ?? bare?.layout ?? firstRowOfWords(range);
    if (!layout) throw noHeader(spec, range);
    this.layout = layout;
    const periodSlots = new Set(periods?.slots);
    const open = this.enterLabels().filter((slot) => !periodSlots.has(slot));
    for (const slot of periodSlots) account.enter(slot, { readAs: "Period", state: "read" });

    if (bare) {
      for (const [key, slot] of bare.slots) this.found.set(key, [unlabelled(key, slot, spec.columns[key])]);
    } else {
      const across = spec.breaksAcross ? findAcrossBreaks(layout, open, "from" in spec.columns) : undefined;
      if (across?.breaks.length) [this.columns, this.breaks] = [{ ...spec.columns, ...across.columns }, across.breaks];
      for (const slot of open) this.recognise(slot, across?.meanings.get(slot));
      this.choose();
      for (const slot of this.unknown) judgeUnknown(this, slot);
    }
    this.enterColumns();
    if (!labelled && !bare && !directions && this.breaks.length === 0) throw noHeader(spec, range);
  }

  /** Throws the first thing that was refused. */
  check(): void {
    if (this.refusals.length > 0) throw this.refusals[0];
  }

  /** Takes a further step in reading the table. If that fails, an earlier refusal is thrown in its place. */
  step<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      this.check();
      throw error;
    }
  }

  get takesSettings(): boolean {
    return this.context.directions !== undefined;
  }

  /** Whether a column is in the table, or has a value in the settings. */
  has(key: string): boolean {
    return this.found.has(key) || this.context.values?.has(key) === true;
  }

  /** The error for a label. The advice comes first, since Excel may cut a message short. */
  fault(slot: number, advice: string, problem: string): BadCell {
    const { layout, spec } = this;
    const sentence = advice[0].toUpperCase() + advice.slice(1);
    const place = `${sentence}: the label ${quote(layout.labelAt(slot))} in ${spec.argument}`;
    return this.account.refuse(slot, layout.fault(layout.header, slot, problem, place));
  }

  /** A column that was only recognised by its words may be something else, so its bad cell says how to leave it out. */
  withWayOut(problem: Problem, key: string, slot: number): Problem {
    const found = this.found.get(key)?.find((each) => each.slot === slot);
    if (!found || !this.takesSettings || (found.sureness < SURENESS.worded && key !== "priceUnit")) return problem;
    const advice = `If the column is no ${found.column.label}, ${howToIgnore(this.layout.labelAt(slot), true)}`;
    return new Problem(`${problem.text}. ${advice}`, problem.code);
  }

  refuse(error: InputError): void {
    this.refusals.push(error);
  }

  /** The error for columns that the table needs and lacks. It suggests a label of the user's that has figures. */
  missing(keys: readonly string[]): InputError {
    const { spec, layout, account } = this;
    const labels = keys.map((key) => (key === NAME ? spec.name : this.columns[key])?.label ?? key);
    const lacks = `${spec.argument} has no column for ${listed(labels, "or")}`;
    const spare = this.unknown.find(
      (slot) => account.at(slot)?.state === "doubt" && account.at(slot)?.note.includes(labels[0]),
    );
    const example = spare === undefined ? "" : `, such as ${settingsRow(labels[0], layout.labelAt(spare))}`;
    const value = keys[0] === NAME ? "" : "its value for all rows, or ";
    const error = new InputError(
      this.takesSettings
        ? `Add a settings row for ${listed(labels, "and")}, with ${value}the label of its column${example}: ${lacks}.`
        : `${lacks}; add it, or widen the range.`,
    );
    for (const key of keys) account.refuse(key, error);
    return error;
  }

  /** Whether a slot has a number, or text that could stand for one, near its top. */
  holdsFigures(slot: number): boolean {
    return this.layout.sample(slot, SAMPLE).some((cell) => typeof plain(cell) !== "boolean" && !isWord(cell));
  }

  /** Returns the slots whose labels are still to be understood. */
  private enterLabels(): number[] {
    const { layout, spec, account, context } = this;
    const open = [];
    for (let slot = 0; slot < layout.slots; slot++) {
      const cell = layout.header < 0 ? null : plain(layout.at(layout.header, slot));
      if (cell instanceof Problem) throw layout.fault(layout.header, slot, cell, `A label in ${spec.argument}`);
      const label = cell === null || cell === 0 ? "" : String(cell);
      if (label || layout.slotHas(slot))
        account.enter(slot, { label, position: layout.positionOf(Math.max(0, layout.header), slot) });
      if (typeof cell !== "string") continue;
      const mapped = context.directions?.mapped(spec, cell) ?? [];
      this.known.push(...mapped.map((meaning) => ({ ...meaning, slot })));
      if (context.directions?.isIgnored(cell)) account.note(slot, "Left out by the settings.");
      else if (mapped.length === 0) open.push(slot);
    }
    return open;
  }

  private recognise(slot: number, inBreak: Meaning | undefined): void {
    const { spec, layout } = this;
    const labelled = Labels.of(spec).meaning(layout.labelAt(slot));
    const meaning = inBreak ?? (labelled && byWhatPricesArePer(labelled, spec, layout, slot));
    if (meaning && (inBreak || meaning.sureness === SURENESS.spelt || this.holdsWhatItSays(meaning, slot))) {
      this.known.push({ slot, ...meaning });
      return;
    }
    // "Población" over words is the town, and not its people.
    const isTown = says(["population"], termsOf(layout.labelAt(slot))) && !this.holdsFigures(slot);
    const town = isTown && Labels.of(spec).meaning("Town");
    if (town) this.known.push({ ...town, slot, sureness: SURENESS.weaklyWorded });
    else this.unknown.push(slot);
  }

  /** "Pack" over words, or "Location" over addresses, is some other column. */
  private holdsWhatItSays({ column, sureness, terms }: Meaning, slot: number): boolean {
    const { kind, notation } = column as Partial<Column<unknown>>;
    const cells = this.layout.sample(slot, SAMPLE).map((cell) => String(plain(cell)));
    if (notation === "position") return cells.some((text) => readPair(text));
    if (notation === "price unit" && cells.some((text) => text === "M" || readPriceUnit(text))) return true;
    // Under "Tier" or "Price tier", 1, 2 and 3 are the tiers' numbers.
    if (notation === "from" && sureness === SURENESS.weaklyWorded && cells.every((text) => Number(text) < 10))
      return false;
    if (column.priced && terms.at(-1)?.word === "break" && cells.every((text) => /^\d$/.test(text))) return false;
    if (notation === "date" && cells.some((text) => monthNamed(text))) return true;
    if (cells.length === 0 || kind === undefined || kind === "name" || kind === "keyword") return true;
    if (kind === "flag")
      return cells.some((text) => /^(true|false|yes|no|y|n|1|ja|nein|oui|non|sí)$/i.test(text.trim()));
    return this.holdsFigures(slot) || (notation !== undefined && cells.some((text) => /\d/.test(text)));
  }

  private choose(): void {
    const { known, found, layout, spec } = this;
    for (const each of this.breaks.length === 0 ? known : []) {
      const other =
        each.sureness === SURENESS.mapped ? undefined : Labels.of(spec).otherwise(layout.labelAt(each.slot));
      if (!other || known.some(({ key }) => key === other.key) || !this.holdsWhatItSays(other, each.slot)) continue;
      // "Box cost" is the price of a box of goods, unless the table has another price and counts its pieces by the box.
      const pack = each.unit.perGoods;
      const isSpare = known.some((rival) => rival !== each && rival.key === each.key);
      if (!pack || (isSpare && known.some(({ unit }) => unit.pack === pack))) Object.assign(each, other);
    }
    for (const key of new Set(known.map((each) => each.key))) {
      const chosen =
        key in this.columns
          ? chooseColumn(
              this,
              known.filter((each) => each.key === key),
            )
          : [];
      if (chosen.length > 0) found.set(key, chosen);
    }
    const names =
      this.spec.name &&
      chooseNames(
        this,
        known.filter(({ key }) => key === NAME),
      );
    if (names) found.set(NAME, [names]);
    if (names && this.unknown.includes(names.slot)) this.unknown.splice(this.unknown.indexOf(names.slot), 1);
  }

  private enterColumns(): void {
    const { spec, found, account, context } = this;
    for (const [key, slots] of found) {
      for (const { slot, column } of slots) {
        const state = account.at(slot)?.state;
        account.enter(slot, {
          key,
          readAs: column.shownAs ?? column.label,
          state: state === "ignored" ? "read" : state,
        });
      }
    }
    if (spec.name && !found.has(NAME))
      account.enter(NAME, { key: NAME, readAs: spec.name.label, state: "default", note: "The rows are numbered." });
    for (const [key, { label, help }] of Object.entries(spec.columns)) {
      const given = context.values?.get(key);
      const slot = found.get(key)?.[0].slot;
      if (slot !== undefined && given) account.note(slot, `${given.shown} from the settings where it is blank or 0.`);
      if (slot !== undefined || ("from" in spec.columns && this.breaks.some((across) => key in across))) continue;
      const note = given ? `${given.shown} for all rows, from the settings.` : `Not given. ${help}`;
      account.enter(key, { key, readAs: label, state: given ? "setting" : "default", note });
    }
    const needed = [...(spec.namesRepeat ? [NAME] : []), ...requiredKeys(spec)];
    const lacks = (key: string) => !this.has(key) && !this.has(spec.columns[key]?.unless ?? key);
    const missing = needed.filter(lacks);
    if (missing.length > 0) this.refuse(this.missing(missing));
  }
}
