import { Problem, quote } from "../../runtime/faults";
import { plain } from "../cells/cell";
import type { Layout } from "./Layout";
import type { TableSpec } from "./spec";

/** A row's name, as it was typed. */
export type Name = string | number;

/** Names are equal ignoring case and outer spaces, and the number 1001 equals the text "1001". */
export function nameKey(name: Name): string {
  return String(name).trim().toLowerCase();
}

/** As `nameKey`, without the name that Odoo puts after a code: "[E-7] Desk". */
export function codeKey(name: Name): string {
  return nameKey(name).replace(/^\[(.+?)\] .*/, "$1");
}

function areAllText(cells: unknown[]): cells is string[] {
  let passed: unknown = NaN;
  return cells.every((cell) => cell === passed || (typeof cell === "string" && plain((passed = cell)) !== null));
}

/** The names of a table's rows, or their numbers where it has none. */
export class RowNames {
  readonly all: Name[];
  /** Rows whose name is an error value. */
  readonly unreadable = new Map<number, Problem>();
  private readonly rowByName = new Map<string, number>();
  private rowByOtherName?: Map<string, number>;

  constructor(
    private readonly spec: TableSpec,
    private readonly layout: Layout,
    private readonly lines: number[],
    private readonly slot: number | undefined,
  ) {
    this.all = slot === undefined ? lines.map((_, row) => row + 1) : this.read(slot);
    if (!spec.namesRepeat && slot !== undefined) this.index(slot);
  }

  /** How many different names there are, in a table whose names are looked up. */
  get distinct(): number {
    return this.rowByName.size || this.all.length;
  }

  /** The first row of that name, or -1. */
  indexOf(name: Name): number {
    if (this.slot !== undefined) return this.rowByName.get(nameKey(name)) ?? -1;
    const number = Number(name);
    return Number.isInteger(number) && number >= 1 && number <= this.all.length ? number - 1 : -1;
  }

  /** As `indexOf`, for another table's name. That may be the row's in one of `slots`, such as its code beside its name. */
  find(name: Name, slots: () => number[]): number {
    const row = this.indexOf(name);
    if (row >= 0) return row;
    if (!this.rowByOtherName) {
      const rows = (this.rowByOtherName = new Map<string, number>());
      for (const slot of slots()) {
        this.lines.forEach((line, each) => {
          const key = nameKey(String(plain(this.layout.at(line, slot))));
          rows.set(key, (rows.get(key) ?? each) === each ? each : -1);
        });
      }
    }
    return this.rowByOtherName.get(codeKey(name)) ?? -1;
  }

  /** A row as messages call it: its name, or else its position in the range. */
  describe(row: number): string {
    const line = this.lines[row];
    const name = this.slot === undefined ? null : plain(this.layout.at(line, this.slot));
    return name === null || name === 0 || name instanceof Problem ? this.layout.describe(line) : quote(String(name));
  }

  /** The error for a row that has the name of an earlier one. */
  repeated(row: number, advice = "give each its own name") {
    const { layout, lines, all, slot = 0 } = this;
    const [one, other] = [this.indexOf(all[row]), row].map((each) => layout.describe(lines[each]));
    const problem = `has the name ${quote(String(all[row]))} twice, in ${one} and ${other} of the range; ${advice}`;
    return layout.fault(lines[row], slot, problem, this.spec.argument);
  }

  private read(slot: number): Name[] {
    const { layout, lines, spec } = this;
    const typed = layout.cellsIn(slot, lines);
    if (areAllText(typed)) return typed;
    const cells = typed.map(plain);
    // One 0 is a name. Several are empty cells, as desktop Excel hands them over.
    const zeroIsBlank = !spec.namesRepeat && cells.indexOf(0) !== cells.lastIndexOf(0);
    return cells.map((cell, row) => {
      if (typeof cell === "string" || (typeof cell === "number" && !(cell === 0 && zeroIsBlank))) return cell;
      if (typeof cell === "boolean") return quote(cell);
      const problem =
        cell instanceof Problem
          ? cell
          : new Problem(`is empty; expected a name in every row${spec.skipsUnnamed ? ". Fill each name down" : ""}`);
      const place = layout.describe(lines[row]);
      if (spec.namesRepeat)
        throw layout.fault(lines[row], slot, problem, `${spec.name?.label} of ${place} in ${spec.argument}`);
      if (cell instanceof Problem) this.unreadable.set(row, problem);
      return `(${place})`;
    });
  }

  private index(slot: number): void {
    const { all, rowByName } = this;
    for (let row = all.length - 1; row >= 0; row--) rowByName.set(nameKey(all[row]), row);
    if (rowByName.size === all.length || this.spec.namesAddUp) return;
    const advice = `give each its own name, or name another column as ${this.spec.name?.label} than ${quote(this.layout.labelAt(slot))}`;
    throw this.repeated(
      all.findIndex((name, row) => this.indexOf(name) < row),
      advice,
    );
  }
}
