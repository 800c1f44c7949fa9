import { chargeOf, costOf, segmentCount, spaceOf, type Knapsack, type Resources } from "../../knapsack/knapsack";
import { cheapestRelief, greatestSaving } from "../../knapsack/moves";
import { copyPlan, fits, orderOf, ordersDiffer, place, retotal, type Order, type Plan } from "../../knapsack/plan";
import { EXACT_GAP, type Incumbent } from "../incumbent";
import type { Relaxation } from "./relax";
import type { Subproblem } from "./subproblem";

/** A relaxation made into whole orders. */
export interface Rounding {
  /** With any cardinality constraints priced into its costs. */
  knapsack: Knapsack;
  /**
   * Each item has one of its cheapest orders at the relaxation's multipliers, and together they come close to the
   * limits.
   */
  base: Plan;
  /** The items that have different orders in the plans of the mix. */
  undecided: number[];
  mix: { plan: Plan; share: number }[];
}

const MAX_MOVES = 4;

/**
 * Gives each undecided item the order that keeps the running totals nearest to the mix's. Many identical items are
 * all undecided at once, and are thus shared out in the mix's proportions. The relaxation must have a finite bound.
 */
export function round(subproblem: Subproblem, relaxation: Relaxation): Rounding {
  const { multipliers, slack } = relaxation;
  const planAt = (at: Resources) => copyPlan(subproblem.planAt(at) as Plan);
  const mix = relaxation.mix.map(({ source, share }) => ({ plan: planAt(source), share }));
  const plans = mix.map(({ plan }) => plan);
  const base = planAt(multipliers);
  const knapsack = subproblem.separated;
  if (!subproblem.isSeparable) retotal(knapsack, base);
  const undecided: number[] = [];
  const drift = { space: 0, budget: 0 };
  const noise = EXACT_GAP * base.cost + slack;
  const charged = ({ segment, units }: Order) =>
    costOf(knapsack, segment, units) + chargeOf(knapsack, segment, units, multipliers);
  for (let item = 0; item < knapsack.itemCount; item++) {
    if (allAgree(base, plans, item)) continue;
    const orders = plans.map((plan) => orderOf(plan, item));
    orders.forEach((order, index) => addUse(knapsack, drift, order, -mix[index].share));
    const cheapest = orderOf(base, item);
    const equallyCheap = orders.filter((order) => charged(order) <= charged(cheapest) + noise);
    const chosen = nearest(knapsack, drift, [cheapest, ...equallyCheap]);
    addUse(knapsack, drift, chosen, 1);
    place(knapsack, base, chosen);
    if (!allAgree(plans[0], plans, item)) undecided.push(item);
  }
  return { knapsack, base, undecided, mix };
}

function allAgree(plan: Plan, others: Plan[], item: number): boolean {
  for (let index = 0; index < others.length; index++) if (ordersDiffer(plan, others[index], item)) return false;
  return true;
}

function addUse(knapsack: Knapsack, total: Resources, { segment, units }: Order, share: number): void {
  total.space += share * spaceOf(knapsack, segment, units);
  total.budget += share * knapsack.budget[segment] * units;
}

function nearest(knapsack: Knapsack, drift: Resources, orders: Order[]): Order {
  const distance = ({ segment, units }: Order) =>
    ((drift.space + spaceOf(knapsack, segment, units)) / knapsack.limits.space) ** 2 +
    ((drift.budget + knapsack.budget[segment] * units) / knapsack.limits.budget) ** 2;
  return orders.reduce((best, order) => (distance(order) < distance(best) ? order : best));
}

/** Makes a plan fit and uses up the room left, by a few greedy moves, and offers the result to the incumbent. */
export function offerRepaired(
  { knapsack, base }: Pick<Rounding, "knapsack" | "base">,
  multipliers: Resources,
  incumbent: Incumbent,
): void {
  const plan = copyPlan(base);
  const everyItem = { start: 0, count: knapsack.itemCount };
  for (let moves = 0; moves < MAX_MOVES; moves++) {
    incumbent.effort.spend(2 * segmentCount(knapsack));
    const order = fits(knapsack, plan)
      ? greatestSaving(knapsack, plan, everyItem)
      : cheapestRelief(knapsack, plan, multipliers, everyItem);
    if (!order) break;
    place(knapsack, plan, order);
  }
  incumbent.offer(plan);
}
