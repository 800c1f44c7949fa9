// Which column holds a table's names.
import type { Column } from "../../vocabulary/column";
import { isEmpty, plain } from "../cells/cell";
import { SURENESS } from "../labels/Labels";
import { says } from "../labels/phrases";
import { termsOf } from "../labels/terms";
import { doubled, least, prefer, unlabelled } from "./chooseColumn";
import type { Found, Header } from "./Header";
import type { Layout } from "./Layout";
import type { Name } from "./names";
import { NAME } from "./spec";
import { namesTotal } from "./totals";

/** So many lines show whether one column tells rows apart that another does not. */
const MOST_LINES = 5000;
const SAMPLE = 40;

const MATERIAL = /^\W*material\W*$/i;
/** 1, 2, 3 or 10, 20, 30, as SAP numbers a document's lines under "Item". */
const LINE_NUMBER = /^0*\d\d?0?$/;

const hasWord = ({ terms }: Found, wanted: string) => terms.some(({ word }) => word === wanted);

const linesOf = ({ header, lines }: Layout) =>
  Array.from({ length: Math.min(lines - header - 1, MOST_LINES) }, (_, index) => header + 1 + index);

/** The column of names. A list that has nothing better is added up by its descriptions. */
export function chooseNames(header: Header, all: Found[]): Found | undefined {
  const { layout, spec, account, context } = header;
  const names = surestNames(header, all);
  if (names || !spec.namesRepeat || context.isOwner) return names;
  const described = all.find((each) => hasWord(each, "description") && layout.slotHas(each.slot));
  if (described) account.doubt(described.slot, "Taken for the names, since no column names the item.");
  return described;
}

/** The column with the surest label, or else an unknown first column of text. */
function surestNames(header: Header, all: Found[]): Found | undefined {
  const { layout, spec, account, context } = header;
  const { isOwner } = context;
  const namesOwners = ({ slot }: Found) => layout.sample(slot, 20).some((cell) => isOwner?.(plain(cell) as Name));
  const first = firstColumn(header);
  const repeats = (slot: number) => layout.sample(slot, SAMPLE).some((cell, at, cells) => cells.indexOf(cell) < at);
  const isDescribed = ({ slot }: Found) =>
    slot + 1 < layout.slots && says(["description"], termsOf(layout.labelAt(slot + 1)));
  // "Products" over a table on its side is its title, and a bare "ID" may number the rows of a list.
  const isSound = (each: Found) =>
    each.sureness === SURENESS.weaklyWorded
      ? isOwner
        ? namesOwners(each)
        : spec.namesRepeat
          ? hasWord(each, "id") && isDescribed(each) && repeats(each.slot)
          : each.slot === first
      : (!layout.sideways && each.sureness <= SURENESS.spelt) || layout.slotHas(each.slot);
  let kept = prefer(all.filter(isSound), ({ sureness }) => sureness === SURENESS.mapped);
  const sound = prefer(kept, namesOwners);
  kept = least(sound, ({ sureness }) => sureness);
  kept = least(kept, ({ rank }) => rank);
  kept = prefer(kept, ({ slot }) => !layout.labelAt(slot).includes("#"));
  if (kept.length > 1 && kept[0].sureness <= SURENESS.spelt) header.refuse(doubled(header, kept[0], kept[1]));
  if (kept.length > 0) return (sound.length > 1 && betterCodes(header, kept[0], sound)) || kept[0];

  const isName = (cell: unknown) => typeof plain(cell) === "string" && cell !== "0" && !namesTotal(cell);
  const later = spec.namesRepeat ? undefined : all.find(({ slot }) => layout.slotHas(slot, isName));
  // Before periods, as in a pivot table, numbers can be nothing but names.
  const leadsPeriods = first !== undefined && first < (context.across?.slots[0] ?? 0);
  if (first === undefined || !spec.name || !(layout.slotHas(first, isName) || (leadsPeriods && !later))) return later;
  const meaning = header.known.find(({ slot }) => slot === first);
  const mayName = (known: Found) =>
    isOwner ? namesOwners(known) : !spec.namesRepeat && (known.column as Column<unknown>).kind === "name";
  if ((meaning && meaning.key !== NAME && !mayName(meaning)) || context.directions?.isIgnored(layout.labelAt(first)))
    return later;
  if (later && repeats(first) && !repeats(later.slot)) return later;
  const isOther = spec.name.label === "Item" && !isOwner && namesOther(layout.labelAt(first));
  // A list would be added up by customer or by invoice.
  if (isOther && spec.namesRepeat) return undefined;
  account[isOther ? "doubt" : "note"](first, "Taken for the names, as the first column of text.");
  return unlabelled(NAME, first, spec.name);
}

/** A column of codes that is to be read in place of one of descriptions, line numbers or what things are made of. */
function betterCodes({ layout }: Header, chosen: Found, all: Found[]): Found | undefined {
  const isMaterial = ({ slot }: Found) => MATERIAL.test(layout.labelAt(slot));
  const holds = ({ slot }: Found, form: RegExp) => layout.sample(slot, SAMPLE).every((cell) => form.test(String(cell)));
  const isCode = (each: Found) => hasWord(each, "id") || (isMaterial(each) && holds(each, /^\S*\d\S*$/));
  if (chosen.sureness === SURENESS.mapped || isCode(chosen)) return undefined;
  const isComplete = ({ slot }: Found) =>
    linesOf(layout).every((line) => {
      const name = layout.at(line, chosen.slot);
      return isEmpty(name) || namesTotal(name) || !isEmpty(layout.at(line, slot));
    });
  const codes = all.filter((each) => each.sureness <= SURENESS.worded && isCode(each) && isComplete(each));
  if (isMaterial(chosen) && holds(chosen, /^\D*$/)) return codes[0];
  const isLoose =
    isMaterial(chosen) || hasWord(chosen, "name") || holds(chosen, LINE_NUMBER) || holds(chosen, /\s|^\D{3,}$/);
  return isLoose ? codes.find(({ slot }) => tellsApart(layout, slot, chosen.slot)) : undefined;
}

/** Whether two rows are alike in the slot `lumping`, and differ in `slot`. */
function tellsApart(layout: Layout, slot: number, lumping: number): boolean {
  const firsts = new Map<unknown, string>();
  for (const line of linesOf(layout)) {
    const [name, code] = [layout.at(line, lumping), layout.at(line, slot)];
    if (isEmpty(name) || isEmpty(code)) continue;
    if ((firsts.get(name) ?? String(code)) !== String(code)) return true;
    firsts.set(name, String(code));
  }
  return false;
}

/** "Customer" or "Document No." is no unknown label: it is known to be about something else than an item. */
function namesOther(label: string): boolean {
  const terms = termsOf(label);
  const isOther = /^(member|supplier|place|town|country|type|document|posting|order|delivery|shipment|date)$/;
  return terms.some(({ word }) => isOther.test(word)) && !terms.some(({ word }) => word === "item");
}

/** The first slot that holds something, if it stands before every column of figures that is read. */
function firstColumn({ layout, found }: Header): number | undefined {
  let end = layout.slots;
  for (const [{ column, slot }] of found.values()) {
    if ((column as Column<unknown>).kind !== "name" || column.onDemand) end = Math.min(end, slot);
  }
  for (let slot = 0; slot < end; slot++) if (layout.slotHas(slot)) return slot;
  return undefined;
}
