import type { Column } from "../../vocabulary/column";
import { DEMAND } from "../../vocabulary/quantities";
import { isEmpty, isFigure, isWord, plain } from "../cells/cell";
import { countFooters } from "./footers";
import { findHeadings } from "./headings";
import type { Header } from "./Header";
import { NAME, PERIODS } from "./spec";
import { findSubtotals, isClosingTotal, type Body } from "./totals";
import { isUnit } from "../labels/terms";

/** The slots that hold each column of a table: one, or several for numbered columns. */
export type Slots = Map<string, number[]>;

export interface Records {
  /** The lines that hold the table's rows. */
  lines: number[];
  /** Lines skipped as empty although every column that is read holds a 0. */
  zeroLines: number[];
  /** Lines skipped as units or notes. */
  noteLines: number[];
  /** Lines skipped as headings between the rows. */
  headingLines: number[];
  /** Lines skipped as subtotals. */
  subtotalLines: number[];
  /** Lines of a list that are skipped since they name no item. */
  unnamedLines: number[];
  /** The closing total's line, if there is one. */
  total?: number;
}

const ANNOTATION = /^\s*(units?|symbols?|notes?|help|comments?|descriptions?)\s*$/i;

/** Finds the lines below the header that hold data: not empty ones, annotations or a closing total. */
export function findRecords({ spec, columns, layout }: Header, slots: Slots): Records {
  const slotsOf = (isWanted: (column?: Column<unknown>) => unknown) => {
    const wanted: number[] = [];
    for (const [key, each] of slots) {
      if (isWanted(key === PERIODS ? DEMAND : columns[key])) for (const slot of each) wanted.push(slot);
    }
    return wanted;
  };
  const read = slotsOf(() => true);
  const nameSlot = slots.get(NAME)?.[0];
  const numberSlots = slotsOf((column) => column?.kind === "number");

  // An unticked check box in an otherwise empty row is no data either.
  const isFilled = (line: number) => {
    for (const slot of read) {
      const cell = layout.at(line, slot);
      if (cell !== false && !isEmpty(cell)) return true;
    }
    return false;
  };
  // Beside the labels of a table on its side, people keep a column of units or notes.
  const isAnnotation = (line: number) =>
    nameSlot !== undefined &&
    ANNOTATION.test(String(layout.at(line, nameSlot))) &&
    numberSlots.every((slot) => isEmpty(layout.at(line, slot)) || isWord(layout.at(line, slot)));

  // A printed report has its header on every page.
  const firstLabel = layout.header >= 0 && read.length > 1 ? layout.at(layout.header, read[0]) : NaN;
  const repeatsHeader = (line: number) =>
    read.every((slot) => layout.at(line, slot) === layout.at(layout.header, slot));
  const holdsZeros = (line: number) => read.every((slot) => plain(layout.at(line, slot)) !== null);

  const lines: number[] = [];
  const zeroLines: number[] = [];
  const noteLines: number[] = [];
  const { cells } = layout.range;
  const probe = layout.sideways ? undefined : numberSlots.at(-1);
  const probeLabel = cells[layout.header]?.[probe ?? -1];
  let hasFiguresOnly = true;
  for (let line = layout.header + 1, end = layout.lines; line < end; line++) {
    // Nearly every line shows by one figure that it is a row.
    const figure = probe === undefined ? 0 : cells[line][probe];
    if (isFigure(figure) && figure !== probeLabel) lines.push(line);
    else if (!isFilled(line)) {
      if (holdsZeros(line)) zeroLines.push(line);
    } else if (layout.at(line, read[0]) !== firstLabel || !repeatsHeader(line)) {
      (layout.sideways && isAnnotation(line) ? noteLines : lines).push(line);
      hasFiguresOnly = false;
    }
  }
  lines.length -= countFooters(layout, lines);

  const demandSlots = slotsOf((column) => column?.addsUp);
  // Periods have no names that must differ, but a column of words that can still say Total.
  const wordSlot = slotsOf((column) => column?.kind === "name").at(0);
  const body = { layout, nameSlot: nameSlot ?? wordSlot, numberSlots, demandSlots };
  if (lines.length > 0 && holdsUnits(body, lines[0])) noteLines.push(...lines.splice(0, 1));
  if (lines.length > 0 && layout.sideways && holdsUnits(body, lines[lines.length - 1]))
    noteLines.push(...lines.splice(-1));
  const total = lines.length > 0 && isClosingTotal(body, lines) ? lines.pop() : undefined;
  // In a table of nothing but periods, a name without figures is an item that did not sell.
  const hasOnlyPeriods = numberSlots.length === slots.get(PERIODS)?.length;
  const headingLines = spec.keepsEmptyRows || hasOnlyPeriods || hasFiguresOnly ? [] : findHeadings(body, lines);
  const figures = without(lines, headingLines);
  const subtotalLines = findSubtotals(body, figures, total, !spec.namesRepeat);
  if ((spec.refusesSubtotals || spec.keepsEmptyRows) && subtotalLines.length > 0) {
    const place = `In ${spec.argument}, ${layout.describe(subtotalLines[0])} of the range`;
    throw layout.fault(
      subtotalLines[0],
      nameSlot ?? 0,
      "is a subtotal that adds up those before it; leave it out",
      place,
    );
  }
  const rows = without(figures, subtotalLines);
  const unnamedLines =
    spec.skipsUnnamed && nameSlot !== undefined ? rows.filter((line) => isEmpty(layout.at(line, nameSlot))) : [];
  // Where no row has a name, the first one is refused for it.
  const named = unnamedLines.length < rows.length ? without(rows, unnamedLines) : rows;
  const records = { lines: named, zeroLines, noteLines, headingLines, subtotalLines, unnamedLines, total };
  if (!spec.keepsEmptyRows) return records;

  const first = lines.length > 0 && holdsUnits(body, layout.header + 1) ? layout.header + 2 : layout.header + 1;
  const lastZero = zeroLines.filter((line) => line < (total ?? Infinity)).at(-1);
  const end = Math.max(layout.header, lines.at(-1) ?? -1, lastZero ?? -1);
  const periods = Array.from({ length: end + 1 - first }, (_, index) => first + index);
  return { ...records, lines: periods, zeroLines: [], total: undefined };
}

function without(lines: number[], skipped: number[]): number[] {
  const out = new Set(skipped);
  return out.size > 0 ? lines.filter((line) => !out.has(line)) : lines;
}

/** People keep a line of units next to the labels or, on its side, after the values. */
function holdsUnits({ layout, numberSlots, nameSlot }: Body, line: number): boolean {
  const isNamed = nameSlot === undefined || !isEmpty(layout.at(line, nameSlot));
  const cells = numberSlots.map((slot) => layout.at(line, slot)).filter((cell) => !isEmpty(cell));
  return cells.length > Number(isNamed) && cells.every((cell) => typeof cell === "string" && isUnit(cell));
}
