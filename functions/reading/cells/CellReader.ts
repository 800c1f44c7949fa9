import { Problem } from "../../runtime/faults";
import type { Field } from "../../vocabulary/fields";
import { Currency, currencyIn } from "../notations/currency";
import { isWord } from "./cell";
import { interpret, plainSpan } from "./interpret";
import type { Range } from "./Range";

/** Dates and durations repeat all through a list, and are slow to read. */
const MOST_REMEMBERED = 10_000;

/**
 * `interpret` for the many cells of one column. Most are numbers that need no second look, and most others (blanks,
 * yes, no) repeat the one before, so only the rest pay for the full reading. A second currency is refused.
 */
export class CellReader<T> {
  private readonly above: number;
  private readonly below: number;
  private readonly remembered: Map<unknown, T | Problem> | undefined;
  private lastCell: unknown = NaN;
  private lastValue: T | Problem | undefined;

  constructor(
    private readonly field: Field<T>,
    private readonly range: Range,
    private readonly inPercent = range.inPercent,
    private readonly currency = new Currency(),
  ) {
    [this.above, this.below] = inPercent ? [0, 0] : plainSpan(field);
    this.remembered = field.notation && new Map();
  }

  read(cell: unknown): T | Problem {
    if (typeof cell === "number" && cell > this.above && cell < this.below) return cell as T;
    if (cell !== this.lastCell) {
      this.lastValue = this.remembered?.get(cell) ?? this.readAnew(cell);
      this.lastCell = cell;
    }
    return this.lastValue as T | Problem;
  }

  /** The cells' values, if all are sound numbers or blank. */
  readNumbers(cells: unknown[]): T[] | undefined {
    const { above, below } = this;
    let areSound = true;
    const readOther = (cell: unknown) => {
      const value = cell && typeof cell !== "number" ? null : this.read(cell);
      if (typeof value === "object") areSound = false;
      return value;
    };
    const values = cells.map((cell) =>
      typeof cell === "number" && cell > above && cell < below ? cell : readOther(cell),
    );
    return areSound ? (values as T[]) : undefined;
  }

  private readAnew(cell: unknown): T | Problem {
    const { field, range, remembered } = this;
    const value = interpret(field, cell, range.decimalMark, this.inPercent, range.dateOrder);
    if (remembered && remembered.size < MOST_REMEMBERED) remembered.set(cell, value);
    const sign = typeof cell === "string" && typeof value === "number" && currencyIn(cell);
    const objection = sign && !isWord(cell) && this.currency.objection(sign);
    return objection ? new Problem(objection) : value;
  }
}

/** A duration typed as "2W" is read as days, whatever unit its label states. */
export function hasOwnUnit({ notation }: Field<unknown>, cell: unknown): boolean {
  return notation === "duration" && isWord(cell);
}
