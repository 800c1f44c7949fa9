import { isEmpty } from "../cells/cell";
import type { Layout } from "./Layout";

/**
 * What reports print below their last row. "Printed labels" is an item, so a date or a "by" has to follow. A "Note:" is
 * not among them, since it may state a unit.
 */
const FOOTERS = [
  /^(report )?(printed|generated|created|exported|gedruckt|erstellt|imprimé|édité|impreso|generado)(:| (on|at|by|from|am|von|le|par|el|por) | \d+[-./]\d)/i,
  /^(page|seite|página) \d+( ?(of|von|de|sur|\/) ?\d+)?$/i,
  /^(applied filters|filters?|source|quelle|fuente|stand|as of) ?:/i,
  /^(end of (report|list)|ende der liste|no filters applied|[\d.,]+ (records?|rows|lines|datensätze)( \w+)?\W*$)/i,
];

/** How many of the last lines are a report's footer: nothing but one such text. */
export function countFooters(layout: Layout, lines: readonly number[]): number {
  const isFooter = (line: number) => {
    const [text, ...more] = layout.range.cells[line].filter((cell) => !isEmpty(cell));
    if (typeof text !== "string" || more.length > 0) return false;
    const wording = text.replace(/^[\s*-]+/, "").trim();
    return FOOTERS.some((footer) => footer.test(wording));
  };
  let count = 0;
  while (!layout.sideways && count < lines.length - 1 && isFooter(lines[lines.length - 1 - count])) count++;
  return count;
}
