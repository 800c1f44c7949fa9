import { BadCell, Problem, quote } from "../../runtime/faults";
import { isEmpty, isWord, plain } from "../cells/cell";
import type { Range } from "../cells/Range";
import { isUnit } from "../labels/terms";
import { Layout } from "../table/Layout";

/** A label with its value. */
export interface SettingsRow {
  slot: number;
  label: string;
  /** What a cell of units beside it says; "" if there is none. */
  unit: string;
  cell: unknown;
}

export interface SettingsRows {
  layout: Layout;
  /** The line of the values. */
  line: number;
  rows: SettingsRow[];
}

/** What tells settings from the notes around them. */
interface Recogniser {
  isLabel(text: string): boolean;
  /** Whether a text could be a label in one of the tables. */
  occurs(text: string): boolean;
  /** Whether a word is a value for that label: a keyword, a date, or a label in one of the tables. */
  isValue(label: string, text: string): boolean;
}

/** Labels are looked for in so many rows and columns. */
const WINDOW = { rows: 2000, columns: 200 };

/** Finds labels beside values, or above them, among titles, units and notes. */
export function findSettingsRows(range: Range, recogniser: Recogniser): SettingsRows {
  if (range.isSingle && plain(range.cells[0][0]) === null)
    return { layout: new Layout(range, true, 0), line: 1, rows: [] };
  const { isLabel, isValue } = recogniser;
  const known = range.cells.slice(0, WINDOW.rows).map((row) =>
    row.slice(0, WINDOW.columns).map((cell) => {
      const text = plain(cell);
      return typeof text === "string" && isLabel(text);
    }),
  );
  const layout = layoutOf(range, known, recogniser);
  const isKnown = (line: number, slot: number) => Boolean(layout.sideways ? known[slot]?.[line] : known[line]?.[slot]);
  const slots = Array.from({ length: layout.slots }, (_, slot) => slot);
  for (const slot of slots) {
    const cell = plain(layout.at(layout.header, slot));
    if (cell instanceof Problem) throw layout.fault(layout.header, slot, cell, `A label in ${range.argument}`);
  }
  const labelled = slots.filter((slot) => isKnown(layout.header, slot));
  const after = Array.from({ length: layout.lines - layout.header - 1 }, (_, index) => layout.header + 1 + index);
  const holdsValue = (line: number, slot: number) => {
    const cell = layout.at(line, slot);
    return !isEmpty(cell) && (!isWord(cell) || isValue(layout.labelAt(slot), String(plain(cell))));
  };
  const looksTyped = (line: number, slot: number) =>
    /^\s*\d/.test(String(layout.at(line, slot))) && !isEmpty(layout.at(line, slot));
  const firstWith = (test: typeof holdsValue) => after.find((line) => labelled.some((slot) => test(line, slot)));
  // A column of symbols may hold labels too, so figures decide before words do.
  const line =
    firstWith((each, slot) => holdsValue(each, slot) && !isWord(layout.at(each, slot))) ??
    firstWith(holdsValue) ??
    firstWith(looksTyped) ??
    layout.header + 1;

  const isStray = (other: number, slot: number) => {
    const cell = layout.at(other, slot);
    if (
      isKnown(layout.header, slot) &&
      holdsValue(other, slot) &&
      (!isWord(cell) || plain(layout.at(line, slot)) === null)
    )
      return true;
    // A second block of labels and values, beside the first.
    const next = other > line && other + 1 < layout.lines ? layout.at(other + 1, slot) : null;
    return isKnown(other, slot) && !isEmpty(next) && (!isWord(next) || isValue(String(cell), String(next)));
  };
  for (const other of after.filter((each) => each !== line)) {
    const stray = slots.find((slot) => isStray(other, slot));
    if (stray !== undefined) throw secondValue(layout, other, stray);
  }
  const rows = slots
    .filter((slot) => layout.labelAt(slot) !== "")
    .map((slot) => {
      const units = after.map((each) => (each === line ? null : plain(layout.at(each, slot))));
      const unit = units.find((text) => typeof text === "string" && isUnit(text));
      const cell = line < layout.lines ? layout.at(line, slot) : null;
      return { slot, label: layout.labelAt(slot), unit: typeof unit === "string" ? unit : "", cell };
    });
  return { layout, line, rows };
}

function secondValue(layout: Layout, line: number, slot: number): BadCell {
  const cell = plain(layout.at(line, slot));
  const found = cell === null || cell instanceof Problem ? "an error" : quote(cell);
  const problem = `has 2 values beside each label, or ${found} apart from the others; expected one`;
  return layout.fault(
    line,
    slot,
    problem,
    `Keep all labels in one column, and their values in the next: ${layout.range.argument}`,
  );
}

/** Labels run down a column, unless a row has more of them with a value below. */
function layoutOf(range: Range, known: boolean[][], { isValue, occurs }: Recogniser): Layout {
  const { cells } = range;
  const inRows = known.map((row) => row.filter(Boolean).length);
  const inColumns = known[0].map((_, column) => known.filter((row) => row[column]).length);
  const [row, column] = [inRows, inColumns].map((counts) => counts.indexOf(Math.max(...counts)));
  if (inRows[row] === 0)
    return new Layout(range, true, cells.map((line) => line.findIndex(isWord)).find((at) => at >= 0) ?? 0);

  const hasValue = (label: unknown, others: readonly unknown[]) =>
    others.some((cell) => !isEmpty(cell) && (!isWord(cell) || isValue(String(label), String(cell))));
  // A user's label may be one of ours too. Directly below a label, and with no value of its own, it is a value.
  const isMapped = (other: number, at: number) =>
    other === row + 1 &&
    inRows[row] > 1 &&
    cells.slice(other + 1).every((line) => isEmpty(line[at])) &&
    occurs(String(cells[other][at])) &&
    !occurs(String(cells[row][column + 1]));
  const below = (at: number) =>
    known.flatMap((line, other) => (other > row && (!line[at] || isMapped(other, at)) ? [cells[other][at]] : []));
  const across = known[row].filter((isKnown, at) => isKnown && hasValue(cells[row][at], below(at))).length;
  const down = known.filter(
    (line, at) => line[column] && hasValue(cells[at][column], cells[at].slice(column + 1)),
  ).length;
  return across > down ? new Layout(range, false, row) : new Layout(range, true, column);
}
