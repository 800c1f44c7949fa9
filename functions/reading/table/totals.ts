import { NOISE } from "../../../src/numeric/rounding";
import { isEmpty, plain } from "../cells/cell";
import { quote } from "../../runtime/faults";
import type { Layout } from "./Layout";
import { MEAN_WORD, OTHER_TOTAL, SUBTOTAL, SUM_WORD, TOTAL } from "../../vocabulary/words/totals";
import { readNumberText } from "../notations/numberText";

/** Where a table has its names, if it has any, and its numbers. */
export interface Body {
  layout: Layout;
  nameSlot: number | undefined;
  numberSlots: number[];
  demandSlots: number[];
}

export function isTotal(cell: unknown): boolean {
  return typeof cell === "string" && TOTAL.test(cell);
}

/** Whether a cell names a total in any language. */
export function namesTotal(cell: unknown): boolean {
  return (
    typeof cell === "string" && cell.length < 40 && !/\d/.test(cell) && (TOTAL.test(cell) || OTHER_TOTAL.test(cell))
  );
}

/** Whether a table's last line is labelled Total, or is called a total in other words and adds up those above. */
export function isClosingTotal(body: Body, lines: number[]): boolean {
  const { layout, nameSlot } = body;
  const line = lines[lines.length - 1];
  const slots = Array.from({ length: layout.slots }, (_, slot) => slot);
  const isNamed = nameSlot !== undefined && !isEmpty(layout.at(line, nameSlot));
  const titles = (isNamed ? [nameSlot] : slots).map((slot) => plain(layout.at(line, slot)));
  if (titles.some(isTotal)) return true;
  // Often only one column is added up, and it need not be one that is read.
  return (
    titles.some(namesTotal) &&
    new ColumnSums({ ...body, numberSlots: slots, demandSlots: slots }, lines).match(lines.length - 1, 1) !== undefined
  );
}

/**
 * The subtotals among a table's lines. Read as rows, they would double the demand. The name alone does not tell, since a
 * firm may be called Total, so a line must also add up a group above it. What may be a total, but not surely, is refused.
 */
export function findSubtotals(body: Body, lines: number[], total: number | undefined, mayRefuse: boolean): number[] {
  const { layout, nameSlot } = body;
  if (nameSlot === undefined) return [];
  const sums = new ColumnSums(body, lines);
  const last = lines.length - 1;
  const refuse = (line: number, problem: string) =>
    layout.fault(line, nameSlot, problem, `In ${layout.range.argument}, ${layout.describe(line)} of the range`);
  // Where no row has a name, as in a supply plan's template, the last one's lack of it means nothing.
  const hasNames = lines.some((line) => !isEmpty(layout.at(line, nameSlot)));
  const subtotals: number[] = [];
  const others = new Set<unknown>();
  const inspect = (line: number, index: number, name: unknown) => {
    const isUnnamed = isEmpty(name);
    if (mayRefuse && index > 0 && index === last && typeof name === "string" && MEAN_WORD.test(name))
      throw refuse(line, `is called ${quote(name)}, and would be counted as one more; leave it out, or rename it`);
    const cells = () => Array.from({ length: layout.slots }, (_, slot) => layout.at(line, slot));
    // After the names, a "total" within a text is more likely a remark.
    const title = isUnnamed
      ? cells().find((cell, slot) =>
          slot < nameSlot ? saysTotal(cell) : namesTotal(cell) || SUBTOTAL.test(String(cell)),
        )
      : saysTotal(name) && name;
    if (!title) {
      if (mayRefuse && isUnnamed && hasNames && index === last && sums.match(index))
        throw refuse(line, 'has no name and looks like a total; call it "Total", or give it a name');
      return;
    }
    const called = `is called ${quote(String(title))} and adds up those`;
    if (mayRefuse && index === 0 && namesTotal(name) && new ColumnSums(body, [...lines.slice(1), line]).match(last))
      throw refuse(line, `${called} after it; leave it out`);
    const isPlain = isUnnamed || SUBTOTAL.test(String(name));
    // "Colgate Total" has all that the row before it has. A subtotal lacks some of it, unless there is only demand.
    const before = (slot: number) => layout.at(lines[Math.max(0, index - 1)], slot);
    const isSparse = cells().some((cell, slot) => isEmpty(cell) && !isEmpty(before(slot)));
    const isBare = cells().every((cell, slot) => slot === nameSlot || isEmpty(cell) || body.demandSlots.includes(slot));
    // A group of one row adds up too easily, so its subtotal has to show in other ways.
    const isLikely = subtotals.length > 0 ? isSparse || isBare : isSparse && sums.followsItsName(index, String(name));
    const match = sums.match(index, isPlain || isLikely ? 1 : 2);
    if (match && (isPlain || (match === "all" && (isSparse || isBare)))) subtotals.push(sums.closeGroup(index));
    else if (mayRefuse && sums.match(index))
      throw refuse(line, `${called} before it, but may be a row of its own; leave it out, or rename it`);
  };
  let ordinary: unknown = NaN;
  const names = layout.cellsIn(nameSlot, lines);
  for (let index = 0; index <= last; index++) {
    const name = names[index];
    // The names of a list repeat, often one after another, and need one look each.
    if (index < last && (name === ordinary || others.has(name))) continue;
    if (index === last || isEmpty(name) || saysTotal(name)) inspect(lines[index], index, name);
    else if (!mayRefuse) others.add((ordinary = name));
  }
  // A pivot table puts each group's sum above its rows, under the group's own name.
  if (mayRefuse && total !== undefined && lines.length > 3 && sums.areTwice(total))
    throw refuse(total, "is half the sum of the rows, so some of those are subtotals; leave them out");
  return subtotals;
}

function saysTotal(cell: unknown): boolean {
  return typeof cell === "string" && (SUM_WORD.test(cell) || namesTotal(cell));
}

/** A total is often that of the unrounded figures. */
const ROUNDED = 1e-3;

function numberIn(layout: Layout, line: number, slot: number): number {
  const cell = plain(layout.at(line, slot));
  const read = typeof cell === "string" ? readNumberText(cell, layout.range.decimalMark) : undefined;
  return typeof cell === "number" ? cell : typeof read === "object" ? read.value : 0;
}

/** A total of totals reaches back over at most so many groups, or over all. */
const MOST_GROUPS = 100;

interface Sum {
  sum: number;
  terms: number;
}

const isSum = (value: number, { sum, terms }: Sum) =>
  Math.abs(sum - value) <=
  Math.max(NOISE * Math.abs(sum), Math.min(ROUNDED * sum, terms > 2 ? Infinity : Number(terms > 1)));

/** Each column's sum without its subtotals, carried only as far as it is asked for. */
class ColumnSums {
  private readonly columns: (Sum & { slot: number })[];
  /** The sums at the start of each group. */
  private readonly starts: Sum[][];
  private next = 0;

  constructor(
    private readonly body: Body,
    private readonly lines: number[],
  ) {
    this.columns = body.numberSlots.map((slot) => ({ slot, sum: 0, terms: 0 }));
    this.starts = [this.columns.map((column) => ({ ...column }))];
  }

  /** Whether all of a row's numbers, or its demand at least, add up one or more groups before it. 12 + 12 shipments may be chance. */
  match(index: number, fewestTerms = 2): "all" | "demand" | undefined {
    const values = this.carryTo(index).map(({ slot }) => numberIn(this.body.layout, this.lines[index], slot));
    const filled = values.filter((value) => value !== 0).length;
    let best: "demand" | undefined;
    for (const start of this.starts) {
      const added = this.columns.filter(({ sum, terms }, at) => {
        const group = { sum: sum - start[at].sum, terms: terms - start[at].terms };
        return values[at] !== 0 && group.terms > 0 && isSum(values[at], group);
      });
      const isEnough = (column: (typeof added)[number]) =>
        column.terms - start[this.columns.indexOf(column)].terms >= fewestTerms;
      if (added.length === filled && added.some(isEnough)) return "all";
      if (added.some((column) => this.body.demandSlots.includes(column.slot) && isEnough(column))) best = "demand";
    }
    return best;
  }

  /** "A Total" below "A". */
  followsItsName(index: number, name: string): boolean {
    const { layout, nameSlot = 0 } = this.body;
    return index > 0 && ` ${name} `.includes(` ${String(layout.at(this.lines[index - 1], nameSlot))} `);
  }

  /** Leaves the row that was last matched out of the sums, and returns its line. */
  closeGroup(index: number): number {
    this.next = index + 1;
    if (this.starts.push(this.columns.map((column) => ({ ...column }))) > MOST_GROUPS) this.starts.splice(1, 1);
    return this.lines[index];
  }

  /** Whether the demand of all rows is twice that of a line. */
  areTwice(line: number): boolean {
    const demands = this.carryTo(this.lines.length).filter(
      ({ slot, sum }) => sum > 0 && this.body.demandSlots.includes(slot),
    );
    return demands.length > 0 && demands.every((each) => isSum(2 * numberIn(this.body.layout, line, each.slot), each));
  }

  private carryTo(index: number) {
    for (; this.next < index; this.next++) {
      for (const column of this.columns) {
        const term = numberIn(this.body.layout, this.lines[this.next], column.slot);
        column.sum += term;
        if (term !== 0) column.terms++;
      }
    }
    return this.columns;
  }
}
