// The build evaluates this file, so that a script holds its results and a first call need not fold every wording.
import { UNITS } from "../../vocabulary/units";
import { DICTIONARIES } from "../../vocabulary/words";
import { folded } from "./folded";

const entries = [...DICTIONARIES.flatMap(Object.entries), ...[...UNITS.keys()].map((unit) => [unit, unit])];

/** Lists of terms, with a semicolon between them. Of two that have the same wording, the first holds. */
export const TERMS = entries.map(([terms]) => terms).join(";");

/** For each of those, its wordings with a comma between them. A wording is its tokens, joined. */
export const WORDINGS = entries.map(([, typed]) => folded(typed).replace(/[^\p{L}\d%\p{Sc},]/gu, "")).join(";");
