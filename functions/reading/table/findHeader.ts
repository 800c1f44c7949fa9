import { isEmpty, isFigure, isWord, plain } from "../cells/cell";
import type { Range } from "../cells/Range";
import { Labels, SURENESS } from "../labels/Labels";
import { numberedIn } from "./acrossBreaks";
import { Layout } from "./Layout";
import { requiredKeys, type TableSpec } from "./spec";

/** The header is looked for among this many rows and columns that hold something. */
const WINDOW = { rows: 150, columns: 400 };

/** Having every required label outweighs any number of others. */
const COMPLETE = WINDOW.columns;

/** Past a row of three labels, or four if it is incomplete, little more is searched: trying every name as a label is slow. */
const SURE = { score: 3, moreRows: 10 };

/** A label as short as X, or one that is only read by its words, may just as well be a name. */
function weightOf(text: string, sureness = 0): number {
  if (sureness === SURENESS.weaklyWorded) return 0.3;
  if (text.trim().length <= 2) return 0.4;
  return sureness === SURENESS.worded ? 0.7 : 1;
}

/** The columns that a line's labels name, each with its weight as evidence. */
type Evidence = Map<string, number>;

/** The row, or else the column, that names the most of a table's columns; `undefined` if no label is known. */
export function findHeader(
  spec: TableSpec,
  range: Range,
  mapped?: (label: string) => { key: string } | undefined,
): Layout | undefined {
  const labels = Labels.of(spec);
  const byRow = new Map<number, Evidence>();
  const byColumn = new Map<number, Evidence>();
  const required = requiredKeys(spec);
  const inBreak = (text: string) => (spec.breaksAcross && /\d\W*$/.test(text) ? numberedIn(text)?.meaning : undefined);
  let firstColumn = Infinity;
  let mostRows = WINDOW.rows;
  let sureScore = 0;
  for (let row = 0, seen = 0; row < range.rows && seen < mostRows; row++) {
    const line = range.cells[row];
    const start = line.findIndex((cell) => !isEmpty(cell));
    if (!isRowBelow(line, sureScore)) sureScore = 0;
    if (start < 0) continue;
    seen++;
    firstColumn = Math.min(firstColumn, start);
    if (sureScore > 0) continue;
    for (let column = start; column < Math.min(range.columns, firstColumn + WINDOW.columns); column++) {
      const text = plain(line[column]);
      if (typeof text !== "string") continue;
      const chosen = mapped?.(text);
      const meaning = chosen || !/\p{L}/u.test(text) ? undefined : (labels.match(text) ?? inBreak(text));
      const key = (chosen ?? meaning)?.key;
      if (key === undefined) continue;
      const weight = chosen ? 1 : weightOf(text, meaning?.sureness);
      addTo(byRow, row, key, weight);
      addTo(byColumn, column, key, weight);
    }
    const evidence = byRow.get(row);
    const score = evidence ? scoreOf(evidence, required) : 0;
    if (score >= COMPLETE + SURE.score || (score < COMPLETE && score > SURE.score))
      mostRows = Math.min(mostRows, seen + SURE.moreRows);
    if (!spec.single && score >= COMPLETE + SURE.score && !line.some(isFigure)) sureScore = score - COMPLETE;
  }
  if (byRow.size === 0) return undefined;

  const [across, down] = [byRow, byColumn].map((lines) => strongest(lines, required));
  const hasRowsBelow = () => range.cells.some((line, row) => row > across.line && !line.every(isEmpty));
  // With one known label, either way fits. Settings are then taken to have their values beside them.
  const hasValueBeside = () => range.cells[across.line].some(isFigure);
  const sideways =
    down.score === across.score
      ? !hasRowsBelow() || (spec.single === true && hasValueBeside())
      : down.score > across.score;
  return new Layout(range, sideways, sideways ? down.line : across.line);
}

/** Right below a sure header, lines of figures with too few texts to rival it are rows. Their texts are not tried as labels. */
function isRowBelow(line: readonly unknown[], sureScore: number): boolean {
  return (
    sureScore > 0 && line.some(isFigure) && line.filter((cell) => typeof plain(cell) === "string").length < sureScore
  );
}

function addTo(lines: Map<number, Evidence>, line: number, key: string, weight: number): void {
  const evidence = lines.get(line) ?? new Map<string, number>();
  lines.set(line, evidence.set(key, Math.max(weight, evidence.get(key) ?? 0)));
}

function scoreOf(evidence: Evidence, required: string[]): number {
  const weight = [...evidence.values()].reduce((sum, each) => sum + each);
  return weight + (required.every((key) => evidence.has(key)) ? COMPLETE : 0);
}

function strongest(lines: Map<number, Evidence>, required: string[]): { line: number; score: number } {
  const scored = [...lines].map(([line, evidence]) => ({ line, score: scoreOf(evidence, required) }));
  return scored.sort((a, b) => b.score - a.score || a.line - b.line)[0];
}

/** Where no label is known, the first row of words is the header that the user will have to map. */
export function firstRowOfWords(range: Range): Layout | undefined {
  const header = range.cells.slice(0, WINDOW.rows).findIndex((row) => row.filter(isWord).length > 1);
  return header < 0 ? undefined : new Layout(range, false, header);
}
