import { isEmpty, isWord, plain } from "../cells/cell";
import type { Body } from "./totals";

/**
 * A heading is a line with nothing but one text, and rows below it. A name that is built like its neighbours', as B
 * between A and C or one article number between others, is a row whose values are missing.
 */
export function findHeadings({ layout, nameSlot, numberSlots }: Body, lines: number[]): number[] {
  if (layout.sideways || nameSlot === undefined || numberSlots.length < 2) return [];
  const shapeAt = (line: number | undefined) => line !== undefined && shapeOf(String(plain(layout.at(line, nameSlot))));
  const isBare = (line: number) => layout.range.cells[line].every((cell, slot) => slot === nameSlot || isEmpty(cell));
  let lastRow = lines.length - 1;
  while (lastRow > 0 && isBare(lines[lastRow])) lastRow--;
  const headings: number[] = [];
  for (let index = 0; index < lastRow; index++) {
    const line = lines[index];
    if (!isEmpty(layout.at(line, numberSlots[0])) || !isEmpty(layout.at(line, numberSlots[1]))) continue;
    if (!isBare(line) || !isWord(layout.at(line, nameSlot))) continue;
    const shape = shapeAt(line);
    if (shape !== shapeAt(lines[index - 1]) && shape !== shapeAt(lines[index + 1])) headings.push(line);
  }
  return headings;
}

/** A code without its particular letters and digits: "M-100" and "K-7" have one shape. Words keep their own. */
function shapeOf(name: string): string {
  const isCode = /\d/.test(name) || name.trim().length <= 2;
  return isCode
    ? name
        .trim()
        .replace(/\p{L}+/gu, "a")
        .replace(/\d+/g, "9")
    : name;
}
