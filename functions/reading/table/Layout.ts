import { isEmpty, plain } from "../cells/cell";
import type { BadCell, CellPosition, Problem } from "../../runtime/faults";
import type { Range } from "../cells/Range";

/** A range seen as lines (a header, then records) of slots, whichever way it lies on the sheet. */
export class Layout {
  readonly lines: number;
  readonly slots: number;

  constructor(
    readonly range: Range,
    /** The labels run down a column. */
    readonly sideways: boolean,
    /** The header's line; -1 where there is none. */
    readonly header: number,
  ) {
    this.lines = sideways ? range.columns : range.rows;
    this.slots = sideways ? range.rows : range.columns;
  }

  at(line: number, slot: number): unknown {
    return this.sideways ? this.range.cells[slot][line] : this.range.cells[line][slot];
  }

  /** A slot's cells in some lines. */
  cellsIn(slot: number, lines: readonly number[]): unknown[] {
    const { cells } = this.range;
    return lines.map(this.sideways ? (line) => cells[slot][line] : (line) => cells[line][slot]);
  }

  /** The header's text over a slot; "" where it has none. */
  labelAt(slot: number): string {
    const cell = this.header < 0 ? null : plain(this.at(this.header, slot));
    return typeof cell === "string" ? cell : "";
  }

  /** Whether any cell of a slot below the header passes a test; by default, whether any holds something. */
  slotHas(slot: number, test: (cell: unknown) => boolean = (cell) => !isEmpty(cell)): boolean {
    for (let line = this.header + 1; line < this.lines; line++) if (test(this.at(line, slot))) return true;
    return false;
  }

  /** The first so many cells of a slot that hold something. */
  sample(slot: number, most: number): unknown[] {
    const cells = [];
    for (let line = this.header + 1; line < this.lines && cells.length < most; line++) {
      if (!isEmpty(this.at(line, slot))) cells.push(this.at(line, slot));
    }
    return cells;
  }

  positionOf(line: number, slot: number): CellPosition {
    const [row, column] = this.sideways ? [slot, line] : [line, slot];
    return { argument: this.range.argument, row, column };
  }

  /** "row 3", or "column 3" in a table on its side. */
  describe(line: number): string {
    return `${this.sideways ? "column" : "row"} ${line + 1}`;
  }

  fault(line: number, slot: number, problem: Problem | string, place: string): BadCell {
    return this.sideways ? this.range.fault(slot, line, problem, place) : this.range.fault(line, slot, problem, place);
  }
}
