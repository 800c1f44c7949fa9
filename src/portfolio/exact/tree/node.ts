import type { Search } from "../../../search";
import { amended, type Knapsack, type Resources } from "../../knapsack/knapsack";
import type { Twins } from "../../knapsack/twins";
import { firstAllowance, type Start } from "../dynamic/deepen";
import type { Incumbent } from "../incumbent";
import type { Cardinality } from "../lagrangian/cardinality";
import { relax } from "../lagrangian/relax";
import { Subproblem } from "../lagrangian/subproblem";
import { tighten } from "../tighten";
import type { Families } from "./families";
import { restricted, type Restriction } from "./orderSplits";

/** What all nodes share. */
export interface Tree {
  knapsack: Knapsack;
  twins: Twins;
  families: Families;
  incumbent: Incumbent;
}

/** The plans that some restrictions on items and some constraints on families leave. */
export interface Node extends Start {
  restriction: Restriction | undefined;
  constraints: readonly Cardinality[];
  limits: Resources;
}

export function subproblemOf({ knapsack, incumbent }: Tree, { limits, restriction, constraints }: Node): Subproblem {
  return new Subproblem(restricted(amended(knapsack, { limits }), restriction), constraints, incumbent.effort);
}

/** A new node with its own relaxation in place of its parent's. */
export function* relaxed(tree: Tree, node: Node): Search<Node> {
  const { incumbent } = tree;
  const knapsack = tighten(restricted(amended(tree.knapsack, { limits: node.limits }), node.restriction));
  const subproblem = new Subproblem(knapsack, node.constraints, incumbent.effort);
  const relaxation = yield* relax(subproblem, node.relaxation.multipliers, incumbent, incumbent.cutoff);
  const bound = Math.max(node.bound, relaxation.bound);
  return { ...node, limits: knapsack.limits, relaxation, bound, allowance: firstAllowance(knapsack) };
}
