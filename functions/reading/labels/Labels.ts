import type { Labelling } from "../../vocabulary/column";
import { UNITS } from "../../vocabulary/units";
import { NAME, type TableSpec } from "../table/spec";
import { labelKey, LONGEST_LABEL } from "./letters";
import { saying } from "./phrases";
import { Spellings, type Spelling } from "./Spellings";
import { statedUnit, type StatedUnit } from "./statedUnit";
import { MOST_REMEMBERED, NUMBER, termsOf, type Term } from "./terms";

/** How surely a label means a column. Of two labels for one column, the lower wins. */
export const SURENESS = { mapped: 0, spelt: 1, looselySpelt: 2, worded: 3, weaklyWorded: 4 } as const;

/** What a label means. */
export interface Meaning {
  key: string;
  column: Labelling;
  sureness: number;
  /** The place of the spelling or phrase in the column's declaration. */
  rank: number;
  terms: Term[];
  unit: StatedUnit;
}

/** The key of a watched column starts with this. */
export const WATCHED = "?";

/** "Sales order" and "Delivery" hold a document's number, where "Deliveries" and "Trips per week" count. */
function namesDocument(terms: Term[]): boolean {
  const isDocument = ({ word, per, plural }: Term) => !per && !plural && UNITS.get(word)?.dimension === "order";
  return (
    terms.some(isDocument) && terms.every((term) => isDocument(term) || /^(sales|purchase|member)$/.test(term.word))
  );
}

/** Recognises the labels of one kind of table, by their spelling and by their words. */
export class Labels {
  private static readonly bySpec = new WeakMap<TableSpec, Labels>();

  static of(spec: TableSpec): Labels {
    if (!Labels.bySpec.has(spec)) Labels.bySpec.set(spec, new Labels(spec));
    return Labels.bySpec.get(spec) as Labels;
  }

  /** The names and the columns that the formula reads. */
  readonly columns: ReadonlyMap<string, Labelling>;
  readonly spellings: Spellings;
  private readonly onRequest: Spellings;
  private readonly lastResorts = new Map<string, Spelling>();
  private readonly remembered = new Map<string, Meaning | undefined>();
  /** Those, the other columns of the table's kind, and the watched ones. */
  private readonly known: [key: string, column: Labelling][];

  private constructor({ name, columns, kind }: TableSpec) {
    const names: [string, Labelling][] = name ? [[NAME, name]] : [];
    this.columns = new Map([...names, ...Object.entries(columns)]);
    const all = [...names, ...Object.entries({ ...kind?.columns, ...columns })].filter(([, each]) => !each.onRequest);
    this.spellings = new Spellings(new Map(all));
    this.onRequest = new Spellings(new Map([...this.columns].filter(([, { onRequest }]) => onRequest)));
    const watched = Object.entries(kind?.watched ?? {}).map(([key, each]): [string, Labelling] => [
      WATCHED + key,
      each,
    ]);
    this.known = [...all, ...watched];
    for (const [key, { label, lastResort = [] }] of all.filter(([key]) => this.columns.has(key)).reverse()) {
      for (const each of lastResort)
        this.lastResorts.set(labelKey(each), { key, rank: 0, wording: label, loose: true });
    }
  }

  /** What a label means in this kind of table, whether or not the formula reads that column. */
  meaning(text: string): Meaning | undefined {
    if (text.length > LONGEST_LABEL) return undefined;
    if (this.remembered.size > MOST_REMEMBERED) this.remembered.clear();
    if (!this.remembered.has(text)) this.remembered.set(text, this.findMeaning(text));
    return this.remembered.get(text);
  }

  private findMeaning(text: string): Meaning | undefined {
    const terms = termsOf(text);
    const spelling = this.spellings.find(text) ?? this.spellings.findStem(text);
    const spelt = spelling && this.spelt(spelling, terms);
    if (spelt && !spelt.unit.misfit) return spelt;
    const worded = this.worded(terms);
    if (!spelt && worded?.column.taken?.some((label) => labelKey(label) === labelKey(text))) return undefined;
    return spelt && (!worded || worded.unit.misfit || worded.key === spelt.key) ? spelt : worded;
  }

  /** What a label means, if that is the names or a column that the formula reads. */
  match(text: string): Meaning | undefined {
    const meaning = this.meaning(text);
    return meaning && this.columns.has(meaning.key) ? meaning : undefined;
  }

  /** As `match`, for a label in the settings. A vague one there is about something else. */
  named(text: string): Meaning | undefined {
    const spelling = this.onRequest.find(text);
    const meaning = spelling ? this.spelt(spelling, termsOf(text)) : this.match(text);
    return meaning?.sureness === SURENESS.weaklyWorded ? undefined : meaning;
  }

  /** What a label means where the table has no other for that: alone, "Price unit" is how some write "Unit price". */
  otherwise(text: string): Meaning | undefined {
    const found = this.lastResorts.get(labelKey(text).replace(/s?\d*$/, ""));
    return found && this.spelt(found, termsOf(text.replace(/^[^([]*/, "")));
  }

  /** The wording of an absent column that an unmatched label seems to be a mistyping of. */
  mistyped(text: string, isAbsent: (key: string) => boolean): string | undefined {
    return this.spellings.mistyped(text, (key) => this.columns.has(key) && isAbsent(key));
  }

  private spelt({ key, rank, wording, isSymbol, loose }: Spelling, typed: Term[]): Meaning {
    const column = this.columns.get(key) ?? (this.known.find(([known]) => known === key)?.[1] as Labelling);
    const own = termsOf(wording);
    const rest = [...typed];
    for (const { word, per } of own) {
      const at = rest.findIndex((term) => term.word === word && Boolean(term.per) === Boolean(per));
      if (at >= 0) rest.splice(at, 1);
    }
    const terms = [...(isSymbol ? [] : own.map((term) => ({ ...term, loose: true }))), ...rest];
    const sureness = loose ? SURENESS.looselySpelt : SURENESS.spelt;
    return { key, column, sureness, rank, terms, unit: statedUnit(terms, column) };
  }

  /** Of the phrases that a label says, one whose unit fits wins, then a plain one, then the longest. */
  private worded(typed: Term[]): Meaning | undefined {
    if (typed.every(({ unknown, word }) => unknown || word === NUMBER)) return undefined;
    let best: { meaning: Meaning; score: number } | undefined;
    for (const [key, column] of this.known) {
      const { phrases = [], weakPhrases = [] } = column;
      for (const [rank, phrase] of [...phrases, ...weakPhrases].entries()) {
        const said = saying(phrase, typed);
        if (!said || (said.partly && !column.ofAnything)) continue;
        const isWeak = rank >= phrases.length || said.partly;
        // "Delivery day" and "Order month" are dates.
        if (
          isWeak &&
          said.terms.some(({ word, per, loose }) => !per && !loose && UNITS.get(word)?.dimension === "time")
        )
          continue;
        if (isWeak && namesDocument(typed)) continue;
        const unit = statedUnit(said.terms, column);
        const hasStrayUnit = !column.unit && said.terms.some(({ loose }) => !loose);
        if (hasStrayUnit || (isWeak && unit.misfit && !column.matters)) continue;
        const score = (unit.misfit ? 0 : 1000) + (isWeak ? 0 : 100) + said.length;
        const sureness = isWeak ? SURENESS.weaklyWorded : SURENESS.worded;
        if (score > (best?.score ?? -1))
          best = { score, meaning: { key, column, sureness, rank, terms: said.terms, unit } };
      }
    }
    return best?.meaning;
  }
}
