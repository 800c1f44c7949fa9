import TinyQueue from "tinyqueue";
import type { Search } from "../../../search";
import { segmentCount } from "../../knapsack/knapsack";
import { deepen } from "../dynamic/deepen";
import type { Relaxation } from "../lagrangian/relax";
import { offerRepaired, round, type Rounding } from "../lagrangian/round";
import { mostFractionalCount, splitCount } from "./countSplits";
import { relaxed, subproblemOf, type Node, type Tree } from "./node";
import { splitOrders, widestSplit } from "./orderSplits";

const MAX_ALLOWANCE = 1e8;

/** When dynamic programming first returns to the root, in steps. */
const FIRST_RETURN = 1e6;

/**
 * Best-first branch and bound. It improves the incumbent until no plan of the core problem can beat its cutoff or the
 * work runs out, and returns a lower bound of at least `bound`.
 *
 * Some problems that defeat branching yield to one long dynamic programme. So each time the work has trebled, the root
 * gets another, for half as long as everything so far has taken.
 */
export function* branchAndBound(tree: Tree, relaxation: Relaxation, bound: number): Search<number> {
  const { incumbent, knapsack } = tree;
  const { effort } = incumbent;
  const { limits } = knapsack;
  const whole = { restriction: undefined, constraints: [], limits, relaxation, bound, allowance: 0 };
  const root = yield* relaxed(tree, whole);
  const open = new TinyQueue([root], (first, second) => first.bound - second.bound);
  const start = effort.steps;
  let nextReturn = FIRST_RETURN;
  let floor = root.bound;
  let settled = Infinity;
  for (let node = open.pop(); node; node = open.pop()) {
    if (effort.steps - start >= nextReturn && node.bound < incumbent.cutoff && open.length > 0) {
      const again = { ...root, bound: floor, allowance: (effort.steps - start) / 2 };
      floor = (yield* deepen(again, roundingOf(tree, root), incumbent)).bound;
      nextReturn = 3 * (effort.steps - start);
    }
    if (!incumbent.isAbove(Math.max(floor, node.bound))) {
      return Math.max(floor, Math.min(settled, node.bound));
    }
    const successors = yield* explore(tree, node);
    if (successors.length === 0) settled = Math.min(settled, node.bound);
    for (const successor of successors) open.push(successor);
  }
  return Math.max(floor, settled);
}

/**
 * Works on a node, and returns what takes its place. A fractional count in a family is branched on first. Otherwise
 * dynamic programming is quick where items have few orders near the best, and branching where a jump between tiers
 * holds the bound down. So it tries both, and goes on with whichever raised the bound more.
 */
function* explore(tree: Tree, node: Node): Search<Node[]> {
  const { incumbent } = tree;
  const { multipliers } = node.relaxation;
  const rounding = roundingOf(tree, node);
  offerRepaired(rounding, multipliers, incumbent);
  const count = mostFractionalCount(rounding, multipliers, tree);
  const isRoot = node.constraints.length === 0 && !node.restriction;
  if (count && !isRoot) return yield* children(tree, node, splitCount(count, node));
  const { bound, canGoOn } = yield* deepen(node, rounding, incumbent);
  if (!incumbent.isAbove(bound)) return [{ ...node, bound }];
  if (count) return yield* children(tree, { ...node, bound }, splitCount(count, node));
  const split = widestSplit(rounding, multipliers, tree.twins);
  const halves = yield* children(tree, { ...node, bound }, split ? splitOrders(split, node) : []);
  const [first = 0, second = 0] = halves.map(({ relaxation }) => Math.min(relaxation.bound, incumbent.cutoff));
  // A few more splits often settle a jump even when the first gains nothing, so there the allowance stays small.
  const mostAllowance = split?.isJump ? Math.min(MAX_ALLOWANCE, incumbent.effort.steps / 100) : MAX_ALLOWANCE;
  const isWorthGoingOn = canGoOn && node.allowance < mostAllowance && (first + second) / 2 <= bound;
  return isWorthGoingOn ? [{ ...node, bound, allowance: 4 * node.allowance }] : halves;
}

function* children(tree: Tree, parent: Node, changes: Partial<Node>[]): Search<Node[]> {
  const nodes: Node[] = [];
  for (const change of changes) nodes.push(yield* relaxed(tree, { ...parent, ...change }));
  return nodes;
}

function roundingOf(tree: Tree, node: Node): Rounding {
  tree.incumbent.effort.spend(2 * segmentCount(tree.knapsack));
  return round(subproblemOf(tree, node), node.relaxation);
}
