// A JavaScript engine compiles code as it first runs, so a first EOQ.PORTFOLIO takes ten times as long as a later one.
// A page that is idle after loading therefore solves a made-up portfolio, here and in the worker, in a few short turns.

import { activity } from "../../runtime/activity";
import { solve } from "../../runtime/solver/solve";
import { calculate } from "../Formula";
import { PORTFOLIO } from "./portfolio";

const ITEMS = 300;
const TURNS = 4;
/** Safari does not say when a page is idle, and a hidden page may not be told for long. */
const DELAY_MS = 1000;

function madeUpPortfolio() {
  const items: unknown[][] = [["Item", "Demand", "Order cost", "Holding rate", "Loading unit", "Truck capacity"]];
  const priceBreaks: unknown[][] = [["Item", "From", "Price"]];
  for (let item = 1; item <= ITEMS; item++) {
    items.push([`A${item}`, 900 + 37 * item, 50 + (item % 13), 0.25, 5 + (item % 7), 4000]);
    for (let tier = 0; tier < 4; tier++) priceBreaks.push([`A${item}`, 300 * tier, 9.5 + (item % 11) - tier / 8]);
  }
  return { items, priceBreaks, capacity: [[400 * ITEMS]] };
}

/** It gives way to the user's own formulas, and its results stay out of the cache. */
async function warmUp(): Promise<void> {
  for (let turn = 0; turn < TURNS && activity.running === 0; turn++) {
    await calculate(PORTFOLIO, madeUpPortfolio(), async (job, input) => {
      await solve(job, input).result;
      return solve({ ...job, isSmall: undefined }, input).result;
    });
  }
}

// Whatever fails here fails again, with a message, for the first formula that needs it.
const start = () => void warmUp().catch(() => {});

if (typeof Worker === "function") {
  if (typeof requestIdleCallback === "function") requestIdleCallback(start, { timeout: DELAY_MS });
  else setTimeout(start, DELAY_MS);
}
