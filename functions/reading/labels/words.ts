import { TERMS, WORDINGS } from "./dictionary";
import { folded } from "./folded";

const TOKEN = /\d{1,3}(?:[.,' ]\d{3})+(?!\d)|\d+|\p{L}+|[%/()[\]{}\p{Sc}]/gu;

/** A text's words, numbers, brackets and signs. */
export function tokensOf(text: string): string[] {
  return folded(text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")).match(TOKEN) ?? [];
}

let dictionary: Map<string, string> | undefined;

/** Each wording with its terms. */
function compileDictionary(): Map<string, string> {
  const terms = TERMS.split(";");
  const lists = WORDINGS.split(";");
  // The first meaning of a wording is to hold, so it is entered last.
  const compiled = new Map<string, string>();
  for (let list = lists.length - 1; list >= 0; list--) {
    const wordings = lists[list].split(",");
    for (let at = 0; at < wordings.length; at++) compiled.set(wordings[at], terms[list]);
  }
  return compiled;
}

function meaningOf(wording: string): string[] | undefined {
  return (dictionary ??= compileDictionary()).get(wording)?.split(" ").filter(Boolean);
}

const LONGEST_WORDING = 5;

/** The terms of the longest wording that starts at a token, and how many tokens it has. `undefined` if none is known. */
export function lookUp(tokens: readonly string[], start: number): { terms: string[]; length: number } | undefined {
  for (let length = Math.min(LONGEST_WORDING, tokens.length - start); length > 0; length--) {
    const terms = meaningOf(tokens.slice(start, start + length).join(""));
    if (terms) return { terms, length };
  }
  const terms = tokens[start].length <= LONGEST_COMPOUND ? partsOf(tokens[start]) : undefined;
  return terms && { terms, length: 1 };
}

const LONGEST_COMPOUND = 40;

/** Shorter parts, and short words that say nothing, would be found in any word. */
const SHORT_PARTS = /^(ek|vk|id|no|nr)$/;

/** "mindestbestellmenge" or "unitcost" as the wordings that make it up, with or without an s or n between them. */
function partsOf(word: string): string[] | undefined {
  if (word === "") return [];
  for (let end = word.length; end > 1; end--) {
    const part = word.slice(0, end);
    const terms = meaningOf(part);
    if (!terms || (end < (terms.length > 0 ? 3 : 4) && !SHORT_PARTS.test(part))) continue;
    const rest = partsOf(word.slice(end)) ?? (end > 3 && /[sn]/.test(word[end]) && partsOf(word.slice(end + 1)));
    if (rest) return [...terms, ...rest];
  }
  return undefined;
}
