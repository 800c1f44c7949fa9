import type { Labelling } from "../../vocabulary/column";
import { labelKey, labelLetters, LONGEST_LABEL, stemsOf, wholeKey } from "./letters";
import { isSlipOf } from "./slips";

export interface Spelling {
  key: string;
  /** 0 for the label itself, then each synonym and symbol in turn. */
  rank: number;
  /** The declared wording that was found. */
  wording: string;
  isSymbol?: boolean;
  /** Found by a stand-in or by dropping a trailing unit. */
  loose?: boolean;
}

/** Finds columns by the letters of their declared labels, synonyms and symbols. */
export class Spellings {
  private readonly spellings = new Map<string, Spelling>();
  private readonly exactSymbols = new Map<string, Spelling>();
  private readonly wordings: { key: string; wording: string; letters: string; numbered?: boolean }[] = [];
  private readonly numbered = new Map<string, Spelling>();

  constructor(private readonly columns: ReadonlyMap<string, Labelling>) {
    for (const [key, { label, synonyms = [], symbols = [], standIns = [], exactSymbol, numbered }] of columns) {
      const wordCount = 1 + synonyms.length;
      const all = [label, ...synonyms, ...symbols].map((wording, rank) => ({
        key,
        rank,
        wording,
        isSymbol: rank >= wordCount,
      }));
      const rank = all.length;
      all.forEach((spelling) => {
        const { wording, isSymbol } = spelling;
        const letters = labelKey(wording);
        this.spellings.set(letters, spelling);
        if (isSymbol) return;
        this.wordings.push({ key, wording, letters, numbered });
        const otherNumber = letters.endsWith("s") ? letters.slice(0, -1) : `${letters}s`;
        if (letters.length > 3 && !this.spellings.has(otherNumber))
          this.spellings.set(otherNumber, { key, rank, wording });
      });
      for (const wording of standIns) this.spellings.set(labelKey(wording), { key, rank, wording, loose: true });
      const exact = exactSymbol ? [{ key, rank, wording: exactSymbol, isSymbol: true }] : [];
      for (const spelling of exact) this.exactSymbols.set(spelling.wording, spelling);
      if (numbered) for (const each of [...all, ...exact]) this.numbered.set(labelKey(each.wording), { ...each, rank });
    }
  }

  /** The column that a whole label spells. */
  find(text: string): Spelling | undefined {
    const letters = labelLetters(text);
    const key = letters.toLowerCase();
    const stem = key.replace(/\d+$/, "");
    return (
      this.spellings.get(wholeKey(text)) ??
      this.exactSymbols.get(letters) ??
      this.spellings.get(key) ??
      (stem === key ? undefined : this.numbered.get(stem))
    );
  }

  /** The column of numbers that a label spells before a trailing unit. */
  findStem(text: string): Spelling | undefined {
    const found = stemsOf(text).map((stem) => this.find(stem));
    const spelling = found.find((each) => each && "kind" in (this.columns.get(each.key) ?? {}));
    return spelling && { ...spelling, loose: true };
  }

  /** The columns whose case-sensitive symbols an unmatched label could stand for. */
  confusable(text: string): Labelling[] {
    const key = labelKey(text.slice(0, LONGEST_LABEL));
    return [...this.columns.values()].filter(({ exactSymbol }) => exactSymbol?.toLowerCase() === key);
  }

  /** The columns whose labels an unmatched label is only the end of. */
  unfinished(text: string): string[] {
    const typed = keysOf(text);
    return [...this.columns].flatMap(([key, { endings }]) =>
      endings?.some((end) => typed.includes(labelKey(end))) ? key : [],
    );
  }

  /** The wording of a column that an unmatched label seems to be a mistyping of. */
  mistyped(text: string, isAbsent: (key: string) => boolean): string | undefined {
    const typed = keysOf(text);
    const unnumbered = typed.map((stem) => stem.replace(/\d+$/, ""));
    return this.wordings.find(
      ({ key, letters, numbered }) =>
        (numbered ? unnumbered : typed).some((stem) => isSlipOf(stem, letters)) && (numbered || isAbsent(key)),
    )?.wording;
  }
}

/** A label's letters, whole and without each unit that may trail them. */
function keysOf(text: string): string[] {
  return [text.slice(0, LONGEST_LABEL), ...stemsOf(text)].map(labelKey);
}
