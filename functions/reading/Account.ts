import type { CellPosition } from "../runtime/faults";

/**
 * What became of a label or an input. A `doubt` leaves the answer standing but perhaps not the one that was meant;
 * `refused` and `missing` stop it. `setting` is an input that has one value for all rows.
 */
export type State = "read" | "ignored" | "doubt" | "refused" | "missing" | "default" | "setting";

/** One line of the account of how a formula's tables were read. */
export interface Entry {
  /** The argument's name. */
  table: string;
  /** The user's label; "" for an input that has no column. */
  label: string;
  /** Lading's label; "" if the column is not used. */
  readAs: string;
  note: string;
  state: State;
  /** The column's key in the table's spec, where it is read or missing. */
  key?: string;
  /** Where the label stands. */
  position?: CellPosition;
  /** The part of the note that is a doubt. */
  doubt?: string;
  /** The wordings that would settle a doubt or a refusal in the settings: inputs, perhaps with a unit. */
  readings?: string[];
}

/** The account of one argument. Entries are found by their slot, or by the key of an input that has none. */
export class TableAccount {
  private readonly byPlace = new Map<number | string, Entry>();

  constructor(
    private readonly table: string,
    /** Doubts that take a look at every row are wanted too. */
    readonly thorough = false,
  ) {}

  get entries(): Entry[] {
    return [...this.byPlace.values()];
  }

  at(place: number | string): Entry | undefined {
    return this.byPlace.get(place);
  }

  enter(place: number | string, entry: Partial<Entry>): void {
    const before = this.byPlace.get(place) ?? { table: this.table, label: "", readAs: "", note: "", state: "ignored" };
    this.byPlace.set(place, Object.assign(before, entry));
  }

  /** Takes back the entry for an input that turns out not to be one. */
  forget(key: string): void {
    this.byPlace.delete(key);
  }

  note(place: number | string, note: string): void {
    const before = this.at(place)?.note ?? "";
    if (!before.includes(note)) this.enter(place, { note: `${before} ${note}`.trim() });
  }

  doubt(place: number | string, note: string): void {
    this.note(place, note);
    const before = this.at(place)?.doubt ?? "";
    if (!before.includes(note)) this.enter(place, { doubt: `${before} ${note}`.trim() });
    if (!["refused", "missing"].includes(this.at(place)?.state ?? "")) this.enter(place, { state: "doubt" });
  }

  suggest(place: number | string, readings: string[]): void {
    this.enter(place, { readings: [...new Set([...(this.at(place)?.readings ?? []), ...readings])] });
  }

  /** Enters a refusal, and returns it to be thrown. */
  refuse<E extends Error>(place: number | string, error: E): E {
    const isMissing = typeof place === "string" && this.at(place)?.state !== "setting";
    this.enter(place, { note: error.message, state: isMissing ? "missing" : "refused" });
    return error;
  }
}
