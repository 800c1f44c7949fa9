import { firstIndex } from "../../../numeric/firstIndex";
import type { Resources } from "../../knapsack/knapsack";
import type { Order } from "../../knapsack/plan";

/** The changes that make a state, the latest first. States share the path that they have in common. */
interface Path {
  order: Order;
  earlier: Path | undefined;
}

/** The base plan with some orders changed. Its cost is counted from the base's, its resources from the limits. */
export interface State extends Resources {
  cost: number;
  reducedCost: number;
  path: Path | undefined;
}

/** Differences that are only rounding. */
export interface Noise extends Resources {
  cost: number;
}

/** Drops each state for which another takes no more space, no more budget, and costs no more. The rest are in order of space. */
export function undominated(states: State[], noise: Noise): State[] {
  const kept: State[] = [];
  const stairs: State[] = [];
  const sorted = inOrderOfSpace(states);
  for (let index = 0; index < sorted.length; index++) {
    const state = sorted[index];
    // Under one limit, the staircase is a single step.
    if (stairs.length === 1 && stairs[0].budget === state.budget) {
      if (stairs[0].cost <= state.cost + noise.cost) continue;
      stairs[0] = state;
    } else if (!addStep(stairs, state, noise)) continue;
    while (kept.length > 0 && replaces(state, kept[kept.length - 1], noise)) kept.pop();
    kept.push(state);
  }
  return kept;
}

function precedes(first: State, second: State): boolean {
  return first.space < second.space || (first.space === second.space && first.budget < second.budget);
}

/** A natural merge sort, as the states come in a few sorted runs. `sort` would call back for each comparison. */
function inOrderOfSpace(states: State[]): State[] {
  let ends: number[] = [];
  for (let index = 1; index <= states.length; index++) {
    if (index === states.length || precedes(states[index], states[index - 1])) ends.push(index);
  }
  let from = states;
  let to = ends.length > 1 ? states.slice() : states;
  while (ends.length > 1) {
    const merged: number[] = [];
    for (let run = 0, at = 0; run < ends.length; run += 2) {
      const middle = ends[run];
      const end = ends[Math.min(run + 1, ends.length - 1)];
      for (let left = at, right = middle; at < end; at++) {
        const takesRight = right < end && (left === middle || precedes(from[right], from[left]));
        to[at] = takesRight ? from[right++] : from[left++];
      }
      merged.push(end);
    }
    const spare = from;
    from = to;
    to = spare;
    ends = merged;
  }
  return from;
}

/** The cheapest state that keeps the limits. */
export function cheapestFitting(states: readonly State[]): State | undefined {
  let cheapest: State | undefined;
  for (let index = 0; index < states.length; index++) {
    const state = states[index];
    if (state.space <= 0 && state.budget <= 0 && !(cheapest && cheapest.cost <= state.cost)) cheapest = state;
  }
  return cheapest;
}

/** The cheapest two, one from each list in order of space, that keep the limits together. Empty if no two do. */
export function cheapestPair(firsts: readonly State[], seconds: readonly State[], noise: Noise): State[] {
  const stairs: State[] = [];
  let pair: State[] = [];
  let least = Infinity;
  let next = 0;
  for (const second of [...seconds].reverse()) {
    while (next < firsts.length && firsts[next].space + second.space <= 0) addStep(stairs, firsts[next++], noise);
    const fitting = stepsWithin(stairs, -second.budget);
    if (fitting === 0 || stairs[fitting - 1].cost + second.cost >= least) continue;
    pair = [stairs[fitting - 1], second];
    least = pair[0].cost + second.cost;
  }
  return pair;
}

/**
 * A staircase holds, in order of budget, the states that are cheaper than all that take less of it. Returns whether
 * this one earns a place.
 */
function addStep(stairs: State[], state: State, noise: Noise): boolean {
  const above = stepsWithin(stairs, state.budget + noise.budget);
  if (above > 0 && stairs[above - 1].cost <= state.cost + noise.cost) return false;
  let start = above;
  while (start > 0 && stairs[start - 1].budget >= state.budget - noise.budget) start--;
  let end = above;
  while (end < stairs.length && stairs[end].cost >= state.cost) end++;
  if (end === start + 1) stairs[start] = state;
  else stairs.splice(start, end - start, state);
  return true;
}

function stepsWithin(stairs: readonly State[], budget: number): number {
  return firstIndex(stairs.length, (step) => stairs[step].budget > budget);
}

/** Whether an earlier state came first only through rounding, and is no better. */
function replaces(state: State, earlier: State, noise: Noise): boolean {
  return (
    state.space <= earlier.space + noise.space &&
    state.budget <= earlier.budget + noise.budget &&
    state.cost <= earlier.cost
  );
}
