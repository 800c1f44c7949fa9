// Which of several labels that mean one column is read.
import { quote } from "../../runtime/faults";
import type { Column, Labelling } from "../../vocabulary/column";
import { isEmpty } from "../cells/cell";
import { SURENESS } from "../labels/Labels";
import { labelKey, numbering } from "../labels/letters";
import { says } from "../labels/phrases";
import { howToIgnore, settingsRow } from "../settings/advice";
import type { Found, Header } from "./Header";

const MOST_ALIKE = 1000;

/** A plan that was pasted beside its inputs has this column. */
const RESULT = /^\s*purchase cost\s*$/i;

export function prefer(candidates: Found[], test: (each: Found) => boolean): Found[] {
  const preferred = candidates.length > 1 ? candidates.filter(test) : candidates;
  return preferred.length > 0 ? preferred : candidates;
}

export function least(candidates: Found[], measure: (each: Found) => number): Found[] {
  const lowest = candidates.reduce((low, each) => Math.min(low, measure(each)), Infinity);
  return candidates.filter((each) => measure(each) === lowest);
}

/** A column that cannot be used is then only pointed out, since the formula needs nothing like it. */
export function mayBeDropped({ column, sureness }: Found): boolean {
  const { onDemand, matters, required, priced } = column as Column<unknown>;
  return (
    sureness !== SURENESS.mapped &&
    !priced &&
    !matters &&
    (onDemand === true || (sureness >= SURENESS.worded && !required))
  );
}

/** The slot to read, or all of a numbered column's. The others are pointed out. */
export function chooseColumn(header: Header, candidates: Found[]): Found[] {
  const { layout, account } = header;
  const column = candidates[0].column as Column<unknown>;
  if (candidates.length === 1 && !column.ambiguous) return candidates;
  const isFilled = ({ slot }: Found) => layout.slotHas(slot);
  if (column.numbered)
    return numbered(header, candidates.some(isFilled) ? candidates.filter(isFilled) : candidates.slice(0, 1));

  let kept = prefer(candidates, ({ sureness }) => sureness === SURENESS.mapped);
  // The title of a table on its side stands among the labels, with nothing beside it.
  if (layout.sideways) kept = prefer(kept, isFilled);
  const { givesWay, vague } = column;
  const isVague = ({ slot }: Found) => vague?.some((label) => labelKey(label) === labelKey(layout.labelAt(slot)));
  if (vague) kept = prefer(kept, (each) => !isVague(each) && isFilled(each));
  if (givesWay && kept.some((each) => says(givesWay.to, each.terms) && isFilled(each))) {
    kept = prefer(kept, ({ terms }) => !says(givesWay.phrases, terms));
  }
  if (candidates[0].key === "price" && "from" in header.columns) kept = tierPrices(header, kept);
  // Beside a Price unit, a "Unit price" may have been divided by it already.
  if (column.priced && header.known.some(({ key }) => key === "priceUnit")) {
    const isPerOne = ({ terms }: Found) => terms.some(({ word, count }) => !count && /^(unit|piece)$/.test(word));
    const others = kept.filter((each) => !isPerOne(each) && each.sureness < SURENESS.weaklyWorded && isFilled(each));
    if (others.length > 0) kept = others;
  }
  kept = prefer(kept, ({ unit }) => !unit.misfit);
  if (!column.required || kept.every(({ sureness }) => sureness >= SURENESS.worded)) {
    const worded = kept.filter((each) => each.sureness >= SURENESS.worded && isFilled(each));
    const spelt = kept.filter(({ sureness }) => sureness < SURENESS.worded);
    if (worded.length > 0 && !spelt.some(isFilled)) kept = worded;
  }
  kept = least(kept, ({ sureness }) => sureness);
  if (!column.required) kept = kept.some(isFilled) ? kept.filter(isFilled) : kept.slice(0, 1);
  if (kept[0].sureness >= SURENESS.worded) kept = least(kept, ({ rank }) => rank);
  if (kept[0].sureness > SURENESS.spelt)
    kept = prefer(kept, ({ unit }) => unit.times === unit.over && !unit.perGoods && !unit.goods);

  const [chosen] = kept;
  const differs = (other: Found) => other !== chosen && isFilled(other) && !holdSame(header, chosen.slot, other.slot);
  const rival = kept.find((other) => (chosen.sureness <= SURENESS.spelt ? other !== chosen : differs(other)));
  if (rival && !mayBeDropped(chosen)) header.refuse(doubled(header, chosen, rival));
  if (rival) {
    for (const { slot } of kept) {
      account.doubt(slot, `One of several columns that could be ${column.label}; none is used.`);
      account.suggest(slot, [column.label]);
    }
    return [];
  }
  for (const other of candidates.filter((each) => each !== chosen && !RESULT.test(layout.labelAt(each.slot)))) {
    const isDoubt =
      differs(other) &&
      chosen.sureness !== SURENESS.mapped &&
      !isFarFetched(other, chosen) &&
      !(other.unit.pack && other.unit.pack !== chosen.unit.pack);
    account.suggest(other.slot, [column.label]);
    account[isDoubt ? "doubt" : "note"](
      other.slot,
      `Could be ${column.label}, but ${quote(layout.labelAt(chosen.slot))} is used.`,
    );
  }
  if (
    chosen.sureness !== SURENESS.mapped &&
    column.ambiguous &&
    says(column.ambiguous.phrases, chosen.terms) &&
    isFilled(chosen)
  ) {
    account.doubt(chosen.slot, column.ambiguous.doubt);
  }
  return kept.slice(0, 1);
}

/** In a price list, "Price" beside "Break price" or "Discounted price" is the price without a break. */
function tierPrices(header: Header, all: Found[]): Found[] {
  const { layout } = header;
  const tier = all.find(
    ({ sureness, terms, unit, slot }) =>
      sureness === SURENESS.worded && /^(break|net)$/.test(terms[0].word) && !unit.misfit && layout.slotHas(slot),
  );
  const plain = all.find(({ sureness }) => sureness < SURENESS.worded);
  if (!tier || !plain) return all;
  for (let line = layout.header + 1; line < layout.lines; line++) {
    if (!isEmpty(layout.at(line, tier.slot)) || isEmpty(layout.at(line, plain.slot))) continue;
    header.refuse(doubled(header, tier, plain));
    break;
  }
  return [tier];
}

/** "Stock days" beside "On hand", or "Ship date" beside "Order date". For a price or a limit, that is still a doubt. */
function isFarFetched({ sureness, column, unit }: Found, chosen: Found): boolean {
  const isVague = unit.misfit === true || (sureness === SURENESS.weaklyWorded && chosen.sureness < sureness);
  return isVague && !column.priced && !column.matters;
}

function holdSame({ layout }: Header, one: number, other: number): boolean {
  for (let line = layout.header + 1; line < layout.lines; line++) {
    const [first, second] = [layout.at(line, one), layout.at(line, other)];
    if (first !== second && !(isEmpty(first) && isEmpty(second))) return false;
  }
  return true;
}

export function doubled(header: Header, first: Found, second: Found, advice?: string) {
  const { layout, spec, account, takesSettings } = header;
  const [one, other] = [first, second].map(({ slot }) => layout.labelAt(slot));
  const { label } = first.column;
  const choice =
    takesSettings && one !== other && first.sureness !== SURENESS.mapped
      ? `Add ${settingsRow(label, one)}, or name the other`
      : one === other || first.sureness === SURENESS.mapped
        ? "Keep one, and rename or remove the other"
        : `Keep one, and ${howToIgnore(other, false)}`;
  const problem = `has ${label} twice, as ${quote(one)} and ${quote(other)}`;
  if (one !== other) account.suggest(second.slot, [label]);
  return account.refuse(
    second.slot,
    layout.fault(layout.header, second.slot, problem, `${advice ?? choice}: ${spec.argument}`),
  );
}

function numbered(header: Header, all: Found[]): Found[] {
  // A column in another unit that has no number of its own is some other figure.
  const parts = prefer(all, ({ unit, slot }) => !unit.misfit || numbering(header.layout.labelAt(slot)) !== "").slice(
    0,
    MOST_ALIKE + 1,
  );
  const numbers = parts.map(({ slot }) => numbering(header.layout.labelAt(slot)));
  const second = numbers.findIndex((number, index) => index === MOST_ALIKE || numbers.indexOf(number) < index);
  if (second >= 0) header.refuse(doubled(header, parts[0], parts[second], `Number them, up to ${MOST_ALIKE}`));
  return parts;
}

/** A column that is known by its place alone. */
export function unlabelled(key: string, slot: number, column: Labelling): Found {
  return { key, slot, column, sureness: SURENESS.weaklyWorded, rank: 0, terms: [], unit: { times: 1, over: 1 } };
}
