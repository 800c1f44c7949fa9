import type { Resources } from "../../knapsack/knapsack";
import { joined, type Change, type Reach } from "./coreItems";
import type { State } from "./states";

/** What decides whether a state is worth keeping. */
interface StateTest {
  rest: Reach;
  multipliers: Resources;
  /** How far above the bound a plan may end. */
  allowance: number;
}

/** Adds the promising ones of the states with this change made, and returns how many. */
export function addChanged(next: State[], states: readonly State[], change: Change, test: StateTest): number {
  const before = next.length;
  for (let index = 0; index < states.length; index++) {
    const state = states[index];
    const reducedCost = state.reducedCost + change.reducedCost;
    if (reducedCost >= test.allowance) continue;
    const space = state.space + change.space;
    const budget = state.budget + change.budget;
    if (!isPromising(reducedCost, space, budget, test)) continue;
    const path = { order: change, earlier: state.path };
    next.push({ space, budget, cost: state.cost + change.cost, reducedCost, path });
  }
  return next.length - before;
}

export function promising(states: readonly State[], test: StateTest): State[] {
  return states.filter(({ reducedCost, space, budget }) => isPromising(reducedCost, space, budget, test));
}

/** A reach that also has one of these states to choose from. */
export function widenedBy(states: readonly State[]): (rest: Reach) => Reach {
  const most = (resource: keyof Resources, sign: number) =>
    states.reduce((largest, state) => Math.max(largest, sign * state[resource]), -Infinity);
  const canFree = { space: most("space", -1), budget: most("budget", -1) };
  const canTake = { space: most("space", 1), budget: most("budget", 1) };
  return (rest) => joined({ gradient: 0, canFree, canTake }, rest);
}

function isPromising(
  reducedCost: number,
  space: number,
  budget: number,
  { rest, multipliers, allowance }: StateTest,
): boolean {
  if (reducedCost >= allowance || space > rest.canFree.space || budget > rest.canFree.budget) return false;
  const least = reducedCost + multipliers.space * leastToSettle(space, rest.canTake.space, rest.gradient);
  if (least >= allowance || multipliers.budget === 0) return least < allowance;
  return least + multipliers.budget * leastToSettle(budget, rest.canTake.budget, rest.gradient) < allowance;
}

/**
 * The least that the remaining items add, at a multiplier of 1, in giving up an excess or in using or wasting spare
 * room.
 */
function leastToSettle(excess: number, canTake: number, gradient: number): number {
  if (excess >= 0) return excess * gradient;
  return gradient >= 1 ? -excess : -excess - Math.min(-excess, canTake) * (1 - gradient);
}
