import { Problem } from "../../runtime/faults";
import { readNumberText } from "../notations/numberText";

/** A cell without its wrapping. Blank is `null`; an error value is a `Problem` with its code. */
export type Plain = number | string | boolean | null | Problem;

const ERROR_TYPES = new Map([
  ["Div0", "#DIV/0!"],
  ["Name", "#NAME?"],
  ["NotAvailable", "#N/A"],
  ["Null", "#NULL!"],
  ["Num", "#NUM!"],
  ["Ref", "#REF!"],
]);

const BLANK_TEXT = /^([-–—]|n\/a)?$/i;

/** Unwraps whatever Excel hands over for one cell. */
export function plain(cell: unknown): Plain {
  if (typeof cell === "number" || typeof cell === "boolean") return cell;
  if (typeof cell === "string") {
    const text = cell.trim();
    return text.length <= "n/a".length && BLANK_TEXT.test(text) ? null : cell;
  }
  return typeof cell === "object" && cell !== null ? unwrap(cell as Record<string, unknown>) : null;
}

function unwrap({ type, code, errorType, basicType, basicValue, text }: Record<string, unknown>): Plain {
  if (typeof code === "string") return errorValue(code);
  if (type === "Error") {
    return errorValue(typeof basicValue === "string" ? basicValue : (ERROR_TYPES.get(String(errorType)) ?? "#VALUE!"));
  }
  // A data type such as a city has an error as its basic value, and shows its text.
  if (basicType === "Error") return typeof text === "string" ? plain(text) : errorValue(String(basicValue));
  if (basicValue === undefined) return new Problem("holds an object; expected a plain value");
  return plain(basicValue);
}

function errorValue(code: string): Problem {
  return new Problem(`holds the error ${code}; fix that cell first`, code);
}

/** Whether a cell may be an empty one. Desktop Excel hands those over as 0. */
export function isEmpty(cell: unknown): boolean {
  if (typeof cell === "number") return cell === 0;
  const value = plain(cell);
  return value === null || value === 0 || value === "0";
}

/** Whether a cell is a bare number other than 0, and so surely neither empty nor a word. */
export function isFigure(cell: unknown): boolean {
  return typeof cell === "number" && cell !== 0;
}

/** Whether a cell holds text that is no number. */
export function isWord(cell: unknown): boolean {
  const value = plain(cell);
  return typeof value === "string" && readNumberText(value, () => "none") === undefined;
}
