import loadHighs from "highs";
import { expect, it } from "vitest";
import { EXACT_GAP, Incumbent } from "../../../../src/portfolio/exact/incumbent";
import { relaxOneLimit } from "../../../../src/portfolio/exact/lagrangian/oneLimit";
import { Subproblem } from "../../../../src/portfolio/exact/lagrangian/subproblem";
import { anyFittingPlan } from "../../../../src/portfolio/feasibility";
import { buildKnapsack } from "../../../../src/portfolio/knapsack/buildKnapsack";
import { finish } from "../../../../src/search";
import { Effort } from "../../../../src/search/effort";
import { catalogue } from "../../catalogue";
import { asLinearProgramme } from "../../oracle";
import { withTiers } from "../../problems";

const { items, capacity, budget } = catalogue(210, 4, { withBudget: true });

it.each([
  ["a capacity", "space", { capacity }],
  ["a capacity that the smallest orders almost fill", "space", { capacity: 0.06 * capacity }],
  ["a capacity with room to spare", "space", { capacity: 10 * capacity }],
  ["a small warehouse and an outside one", "space", { capacity: 0.01 * capacity, outsourcingFactor: 1.2 }],
  ["a budget", "budget", { budget }],
])("gives the bound and the price of the linear programme under %s", async (_, resource, limits) => {
  const problem = { items, ...limits };
  const knapsack = buildKnapsack(withTiers(problem));
  const effort = new Effort(Infinity);
  const start = finish(anyFittingPlan(knapsack, problem, effort));
  const incumbent = new Incumbent(knapsack, start, effort, [{ ofTotal: EXACT_GAP, ofLogistics: 1, steps: Infinity }]);
  const subproblem = new Subproblem(knapsack, [], effort);
  const { bound, multipliers, mix } = finish(relaxOneLimit(subproblem, resource, incumbent));

  const { ObjectiveValue, Rows } = (await loadHighs()).solve(asLinearProgramme(problem).replace(/Binary[^]*/, "End"));
  expect(bound / ObjectiveValue).toBeCloseTo(1, 11);
  expect(multipliers[resource]).toBeCloseTo(-Rows.at(-1).Dual, 5);
  const mixed = mix.reduce((cost, { source, share }) => cost + share * subproblem.planAt(source).cost, 0);
  expect(mixed / ObjectiveValue).toBeCloseTo(1, 6);
  expect(incumbent.plan.cost).toBeLessThan(start.cost);
  expect(incumbent.plan[resource]).toBeLessThanOrEqual(limits.capacity ?? limits.budget);
});
