import type { Search } from "../../../search";
import { segmentCount, type Knapsack, type Resources } from "../../knapsack/knapsack";
import { copyPlan, place, type Plan } from "../../knapsack/plan";
import type { Incumbent } from "../incumbent";
import { fixByReducedCost } from "../reducedCostFixing";
import { changesOf, choiceCount, coreOf, type CoreItem, type Reach } from "./coreItems";
import { addChanged, promising, widenedBy } from "./stateBound";
import { cheapestFitting, cheapestPair, undominated, type Noise, type State } from "./states";

/** Keeps the programme's memory to about 100 MB. */
const MAX_STATES = 500_000;
const STEPS_PER_STATE = 40;
const STEPS_PER_CORE_ITEM = 100;
const NOISE = 1e-15;

/** What a run costs before its first state. */
export function setUpSteps(knapsack: Knapsack): number {
  return 3 * segmentCount(knapsack);
}

/** Where to look: a knapsack, a bound and its multipliers, and a plan of the orders that are cheapest at them. */
interface Neighbourhood {
  knapsack: Knapsack;
  bound: number;
  multipliers: Resources;
  base: Plan;
  /** As `leastReducedCosts` gives them for the base. */
  floors: Float64Array;
  /** Of the knapsack, for each run to narrow its items' ranges in. */
  copy: Knapsack;
}

/**
 * Looks at every plan that costs less than a ceiling, and offers the cheapest to the incumbent.
 *
 * This is dynamic programming over an expanding core, after Pisinger, "A minimal algorithm for the multiple-choice
 * knapsack problem": the items that still have a choice are taken in the order of their gradients, and each multiplies
 * the states. Those that cannot end below the ceiling, or that another dominates, are dropped. With two limits few are
 * dominated, so once the list is long, the remaining items start a second one, and the two meet in the middle.
 */
export class ExpandingCore {
  private readonly knapsack: Knapsack;
  private readonly noise: Noise;
  /** The items that may have another order below the ceiling. */
  private readonly items: number[] = [];
  /** The states whose changes together make the cheapest plan so far. */
  private best: State[] | undefined;
  private least: number;

  constructor(
    private readonly where: Neighbourhood,
    private ceiling: number,
    private readonly incumbent: Incumbent,
    private readonly lastStep: number,
  ) {
    const { knapsack, multipliers, bound, base, floors, copy } = where;
    this.least = incumbent.plan.cost;
    const allowance = ceiling - bound;
    for (let item = 0; item < floors.length; item++) if (floors[item] <= allowance) this.items.push(item);
    this.knapsack = fixByReducedCost(knapsack, multipliers, allowance, { items: this.items, copy });
    this.noise = {
      space: NOISE * knapsack.limits.space,
      budget: NOISE * knapsack.limits.budget,
      cost: NOISE * base.cost,
    };
  }

  /** Returns the lower bound proved, or `undefined` if memory ran short or the effort reached the last step. */
  *run(): Search<number | undefined> {
    const proved = yield* this.expand();
    if (!this.best) return proved;
    const plan = copyPlan(this.where.base);
    for (const state of this.best) {
      for (let path = state.path; path; path = path.earlier) place(this.knapsack, plan, path.order);
    }
    this.incumbent.offer(plan);
    return proved;
  }

  private *expand(): Search<number | undefined> {
    const { base, multipliers } = this.where;
    const { effort } = this.incumbent;
    const { limits } = this.knapsack;
    const core = coreOf(this.knapsack, base, multipliers, this.items);
    effort.spend(setUpSteps(this.knapsack) + STEPS_PER_CORE_ITEM * core.length);
    const hasBothLimits = core.some(({ rest }) => rest.canFree.space > 0 && rest.canFree.budget > 0);
    const long = hasBothLimits ? Math.min(MAX_STATES / 8, Math.sqrt(this.lastStep - effort.steps) * 4) : Infinity;
    let states: State[] | undefined = [unchanged(base.space - limits.space, base.budget - limits.budget)];
    for (let taken = 0; states; taken++) {
      const cheapest = cheapestFitting(states);
      if (cheapest) this.note([cheapest]);
      if (states.length === 0 || taken === core.length) return this.ceiling;
      if (states.length > long) return yield* this.meet(states, core.slice(taken));
      states = yield* this.multiply(states, core[taken].item, core[taken].rest);
    }
    return undefined;
  }

  private *meet(firsts: State[], core: CoreItem[]): Search<number | undefined> {
    const widen = widenedBy(firsts);
    let seconds: State[] | undefined = [unchanged(0, 0)];
    for (const { item, rest } of core) {
      seconds = yield* this.multiply(seconds, item, widen(rest));
      if (!seconds) return undefined;
    }
    this.incumbent.effort.spend(STEPS_PER_STATE * (firsts.length + seconds.length));
    const pair = cheapestPair(firsts, seconds, this.noise);
    if (pair.length > 0) this.note(pair);
    return this.ceiling;
  }

  /** The states that are worth keeping, of these with each of the item's orders. */
  private *multiply(states: State[], item: number, rest: Reach): Search<State[] | undefined> {
    const { knapsack, incumbent, lastStep } = this;
    const { base, bound, multipliers } = this.where;
    const { effort } = incumbent;
    const choices = choiceCount(knapsack, item);
    if (choices > MAX_STATES || effort.steps + choices * (states.length + STEPS_PER_STATE) > lastStep) return;
    this.ceiling = Math.min(this.ceiling, incumbent.cutoffBelow(this.least + this.noise.cost));
    const test = { rest, multipliers, allowance: this.ceiling - bound };
    const next = promising(states, test);
    for (const change of changesOf(knapsack, base, multipliers, item)) {
      const added = addChanged(next, states, change, test);
      if (effort.spend(states.length + STEPS_PER_STATE * (added + 1))) yield* effort.report(undefined);
      if (next.length > MAX_STATES || effort.steps > lastStep || incumbent.isFinal) return;
    }
    effort.spend((STEPS_PER_STATE / 4) * states.length);
    return undominated(next, this.noise);
  }

  /** Takes note of the plan that has the changes of all these states. Only cheaper ones are looked for after it. */
  private note(states: State[]): void {
    const cost = states.reduce((total, state) => total + state.cost, this.where.base.cost);
    this.ceiling = Math.min(this.ceiling, cost);
    if (cost >= this.least - this.noise.cost) return;
    this.best = states;
    this.least = cost;
  }
}

function unchanged(space: number, budget: number): State {
  return { space, budget, cost: 0, reducedCost: 0, path: undefined };
}
