import { NoSolutionError } from "../errors";
import type { Search } from "../search";
import type { Effort } from "../search/effort";
import { withoutNoise } from "./decimals";
import { minimise } from "./exact/minimise";
import { amended, spaceOf, TIE, type Knapsack, type Resources } from "./knapsack/knapsack";
import { emptyPlan, fits, retotal, type Plan } from "./knapsack/plan";
import type { PortfolioProblem } from "./problem";
import { roomOf } from "./room";

type Resource = keyof Resources;

/** The own warehouse is too small. `reason` lacks the advice to outsource, for a caller that cannot. */
export class NoRoomError extends NoSolutionError {
  constructor(readonly reason: string) {
    super(`${reason} An outsourcing factor would let orders go to an outside warehouse.`);
  }
}

/**
 * Some plan within the limits, whatever it costs. If there is none, throws a `NoSolutionError` that gives the least
 * capacity or budget that would fit.
 */
export function* anyFittingPlan(knapsack: Knapsack, problem: PortfolioProblem, effort: Effort): Search<Plan> {
  const smallest = sparestPlan(knapsack, "space");
  if (fits(knapsack, smallest)) return smallest;
  const thriftiest = sparestPlan(knapsack, "budget");
  if (fits(knapsack, thriftiest)) return thriftiest;
  // A larger order can be worth less than a smaller one, so space can be traded for budget.
  if (smallest.space <= knapsack.limits.space) return yield* sparest(knapsack, problem, "budget", smallest, effort);
  if (thriftiest.budget <= knapsack.limits.budget)
    return yield* sparest(knapsack, problem, "space", thriftiest, effort);
  const room = limitName(problem, "space");
  throw new NoSolutionError(
    `The ${room} of ${roomOf(problem)} and the budget of ${problem.budget} are both too small for one order of ` +
      `every item. The least ${room} that fits is ${inSpaceUnits(problem, smallest.space)}, ` +
      `with a budget of ${withoutNoise(smallest.budget)}.`,
  );
}

/** Each item takes as little as it can of one resource. */
function sparestPlan(knapsack: Knapsack, resource: Resource): Plan {
  const { first, low, [resource]: perUnit } = knapsack;
  const isWhole = knapsack.wholeSpace && resource === "space";
  const plan = emptyPlan(knapsack);
  for (let item = 0; item < knapsack.itemCount; item++) {
    let least = Infinity;
    for (let segment = first[item], last = first[item + 1]; segment < last; segment++) {
      const use = isWhole ? spaceOf(knapsack, segment, low[segment]) : perUnit[segment] * low[segment];
      if (use >= least) continue;
      least = use * (1 - TIE);
      plan.segments[item] = segment;
      plan.units[item] = low[segment];
    }
  }
  return retotal(knapsack, plan);
}

/** A user who meant cubic metres learns here that no space per piece was read. */
function inSpaceUnits({ items, palletPlaces, spaceBasis = 1 }: PortfolioProblem, space: number): string {
  const countsPieces =
    palletPlaces === undefined && spaceBasis === 1 && items.every(({ spacePerPiece = 1 }) => spacePerPiece === 1);
  const amount = withoutNoise(space);
  return countsPieces ? `${amount} ${amount === 1 ? "piece" : "pieces"}` : String(amount);
}

function limitName({ palletPlaces }: PortfolioProblem, resource: Resource): string {
  if (resource === "budget") return "budget";
  return palletPlaces === undefined ? "capacity" : "number of pallet places";
}

/**
 * The plan that takes least of one resource while it keeps to the other limit, as `start` does. Throws if that is too
 * much.
 */
function* sparest(
  knapsack: Knapsack,
  problem: PortfolioProblem,
  resource: Resource,
  start: Plan,
  effort: Effort,
): Search<Plan> {
  const spare = sparing(knapsack, resource);
  const { plan, bound } = yield* minimise(spare, retotal(spare, start), effort);
  if (fits(knapsack, retotal(knapsack, plan))) return plan;
  const other = resource === "space" ? "budget" : "space";
  const amounts = { space: roomOf(problem), budget: problem.budget };
  const limit = limitName(problem, resource);
  const given = `${limit} of ${amounts[resource]}`;
  const needed = resource === "space" ? inSpaceUnits(problem, plan.space) : withoutNoise(plan.budget);
  const within = amounts[other] === undefined ? "" : ` with a ${limitName(problem, other)} of ${amounts[other]}`;
  const reason =
    bound > knapsack.limits[resource]
      ? `The ${given} is too small for one order of every item. The least ${limit} that fits${within} is ${needed}.`
      : `The search ended without a plan for the ${given}. A ${limit} of ${needed} fits${within}.`;
  throw resource === "space" ? new NoRoomError(reason) : new NoSolutionError(reason);
}

/** The knapsack in which an order's cost is what it takes of one resource, and that resource has no limit. */
function sparing(knapsack: Knapsack, resource: Resource): Knapsack {
  const { low, wholeSpace } = knapsack;
  const none = new Float64Array(low.length);
  const costs =
    wholeSpace && resource === "space"
      ? { purchase: low.map((units, segment) => spaceOf(knapsack, segment, units)), holding: none }
      : { purchase: none, holding: knapsack[resource] };
  return amended(knapsack, { ...costs, ordering: none, [resource]: none, high: low });
}
