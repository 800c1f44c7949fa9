import fc from "fast-check";
import loadHighs from "highs";
import { describe, expect, it } from "vitest";
import { InputError, NoSolutionError } from "../../src/errors";
import { seededRandom } from "../../src/numeric/random";
import { evolvePortfolio } from "../../src/portfolio/evolve/evolvePortfolio";
import { solvePortfolio } from "../../src/portfolio/solvePortfolio";
import { finish } from "../../src/search";
import { casesOf } from "../support/cases.js";
import { catalogue } from "./catalogue";
import { AWKWARD, families } from "./families";
import { asLinearProgramme, bruteForce, faultsOf, leastCostByTable } from "./oracle";
import { SCENARIOS } from "./paper";
import { relatedItems, relatedPallets, smallProblem, smallShippedProblem, withTiers } from "./problems";

const solve = (problem, onProgress) => finish(solvePortfolio(withTiers(problem)), onProgress);
const quantitiesOf = ({ lines }) => lines.map(({ quantity }) => quantity);
const warehousesOf = ({ lines }) => lines.map(({ outsourced }) => (outsourced ? "out" : "own"));

/** On its own it orders √(2 × 1000 × 50 / (4 × 0.25)) = 316.2 pieces. */
const item = (changes) => ({
  name: "A",
  demand: 1000,
  orderCost: 50,
  holdingRate: 0.25,
  breaks: [{ from: 0, price: 4 }],
  ...changes,
});

function expectOptimum(problem, cost) {
  const solution = solve(problem);
  expect(faultsOf(problem, solution)).toEqual([]);
  expect(solution.status).toBe("optimal");
  expect(Math.abs(solution.total - cost)).toBeLessThanOrEqual(1e-11 * cost);
  expect(solution.lowerBound).toBeLessThanOrEqual(cost * (1 + 1e-12));
}

describe("published problems", () => {
  it.each(SCENARIOS)("proves the optimum of Bányai's scenario $name", ({ problem, optimum, quantities }) => {
    const solution = solve(problem);
    expect(quantitiesOf(solution)).toEqual(quantities);
    expect(solution.total).toBeCloseTo(optimum, 2);
    expect(solution).toMatchObject({ lowerBound: solution.total, gap: 0, status: "optimal" });
  });

  it("prices space as the Lagrange multiplier does", () => {
    // With equal holding costs h, q = √(2AD / (h + 2λ)). For 200 + 400 pieces, h + 2λ = 2.5.
    const items = [item({ loadingUnit: 0.001 }), item({ demand: 4000, loadingUnit: 0.001 })];
    const solution = solve({ items, capacity: 600 });
    expect(quantitiesOf(solution)).toEqual([200, 400]);
    expect(solution.valueOfSpace).toBeCloseTo(0.75, 4);
    expect(solve({ items, capacity: 6000 }).valueOfSpace).toBe(0);
    expect(solve({ items: items.slice(0, 1), capacity: 200 }).valueOfSpace).toBeCloseTo(0.75, 4);
  });
});

describe("against independent methods", () => {
  it.each([
    ["", smallProblem],
    [" with several trucks and pallet places", smallShippedProblem],
  ])("matches brute force%s, and finds no plan exactly where that finds none", (_, problems) => {
    const property = fc.property(problems, (problem) => {
      const best = bruteForce(problem);
      if (best) expectOptimum(problem, best.cost);
      else expect(() => solve(problem)).toThrow(NoSolutionError);
    });
    fc.assert(property, { numRuns: casesOf(1500) });
  });

  it.each([
    { count: 12, largest: 30, runs: 100 },
    { count: 40, largest: 80, runs: 30 },
    { count: 8, largest: 400, runs: 10 },
    { count: 220, largest: 24, runs: 15 },
    { count: 10, largest: 20, runs: 30, withBudget: true },
  ])("matches a table for $count related items of up to $largest pieces", ({ runs, ...shape }) => {
    for (let seed = 0; seed < casesOf(runs); seed++) {
      const problem = relatedItems(seededRandom(seed), shape);
      expectOptimum(problem, leastCostByTable(problem));
    }
  });

  it.each([
    { count: 12, largest: 40, runs: 60 },
    { count: 40, largest: 200, runs: 15 },
    { count: 220, largest: 40, runs: 10 },
    { count: 8, largest: 20, runs: 30, withBudget: true },
  ])("matches a table for $count items on pallets, of up to $largest pieces", ({ runs, ...shape }) => {
    for (let seed = 0; seed < casesOf(runs); seed++) {
      const problem = relatedPallets(seededRandom(seed), shape);
      expectOptimum(problem, leastCostByTable(problem));
    }
  });

  it("matches HiGHS on catalogues", async () => {
    const highs = await loadHighs();
    const problems = [
      catalogue(40, 1),
      catalogue(20, 2, { withBudget: true }),
      { ...catalogue(20, 3), outsourcingFactor: 1.3 },
    ];
    for (const problem of problems) {
      expectOptimum(problem, highs.solve(asLinearProgramme(problem), { mip_rel_gap: 0 }).ObjectiveValue);
    }
  });
});

describe("the promised gaps", () => {
  const changed = (problem, change) => ({
    ...problem,
    items: problem.items.map((each, row) => ({ ...each, ...change(each, row) })),
  });
  const variations = {
    "as generated": () => ({}),
    "in single pieces": () => ({ loadingUnit: 1 }),
    "in thousandths": () => ({ loadingUnit: 0.001 }),
    "with fractional space": (_, row) => ({ loadingUnit: 1, spacePerPiece: 0.5 + ((row * 0.37) % 1) }),
    "without discounts": ({ breaks }, row) => ({
      loadingUnit: 1,
      spacePerPiece: 1.4 + row / 50,
      breaks: [{ from: 0, price: 1.8 * breaks[0].price }],
    }),
  };

  it.each(Object.keys(variations))("proves 200 items, or 20 with a budget, %s", (variation) => {
    for (let seed = 1; seed <= 3; seed++) {
      for (const problem of [catalogue(200, seed), catalogue(20, seed, { withBudget: true })]) {
        const solution = solve(changed(problem, variations[variation]));
        expect(solution.gap).toBeLessThanOrEqual(1e-9);
        expect(solution.spaceUsed).toBeLessThanOrEqual(problem.capacity);
        expect(solution.budgetUsed).toBeLessThanOrEqual(problem.budget ?? Infinity);
      }
    }
  });

  it.each([0, 1e-6, 1e-4])("proves 200 items whose demands differ by steps of %s", (step) => {
    for (let seed = 1; seed <= 6; seed++) {
      const { items, capacity } = catalogue(1, seed);
      const copies = { items: Array(200).fill(items[0]), capacity: 200 * capacity + 77.5 };
      const problem = changed(copies, ({ demand }, row) => ({ loadingUnit: 1, demand: demand * (1 + step * row) }));
      expect(solve(problem).status).toBe("optimal");
    }
  });

  it("comes within 1e-6 of its bound for 10,000 items, and within 1e-4 with a budget", () => {
    expect(solve(catalogue(10_000, 1)).gap).toBeLessThanOrEqual(1e-6);
    for (const size of [21, 50, 3000])
      expect(solve(catalogue(size, 1, { withBudget: true })).gap).toBeLessThanOrEqual(1e-4);
  });

  it.each(AWKWARD.slice(0, 3))(
    "closes the gap on $size items in $kinds families, and evolution does no better",
    (design) => {
      const problem = families(design);
      const { total, lowerBound, logistics } = solve(problem);
      const evolved = finish(evolvePortfolio(withTiers(problem)));
      expect((total - lowerBound) / logistics).toBeLessThanOrEqual(1e-4);
      expect(lowerBound).toBeLessThanOrEqual(evolved.total * (1 + 1e-12));
    },
  );

  it("proves families whose orders are only a few loading units", () => {
    const problem = changed(families(AWKWARD[0]), ({ maxQuantity }) => ({ loadingUnit: maxQuantity / 128 }));
    const solution = solve(problem);
    expect(faultsOf(problem, solution)).toEqual([]);
    expect(solution.status).toBe("optimal");
  });

  it("gives a plan that fits and a true bound when it is stopped", () => {
    const problem = catalogue(50_000, 1);
    const stopped = solve(problem, () => true);
    const finished = solve(problem);
    expect(stopped.status).toBe("feasible");
    expect(stopped.spaceUsed).toBeLessThanOrEqual(problem.capacity);
    expect(stopped.lowerBound).toBeLessThanOrEqual(finished.total);
    expect(stopped.gap).toBeCloseTo(1 - stopped.lowerBound / stopped.total, 12);
  });
});

describe("ties and decimals", () => {
  it("takes the smaller of two equally cheap quantities", () => {
    // 6 / q + q is 5 at both 2 and 3.
    const tied = item({ demand: 6, orderCost: 1, holdingRate: 0.5 });
    expect(quantitiesOf(solve({ items: [tied] }))).toEqual([2]);
  });

  it("gives the earlier of identical items the smaller order", () => {
    expect(quantitiesOf(solve({ items: [item(), item(), item()], capacity: 301 }))).toEqual([100, 100, 101]);
  });

  it("fills the own warehouse in the order of the rows where the outside one costs the same", () => {
    const items = [item({ demand: 4000 }), item(), item({ demand: 40 })];
    const solution = solve({ items, capacity: 700, outsourcingFactor: 1 });
    expect(quantitiesOf(solution)).toEqual([632, 316, 63]);
    expect(warehousesOf(solution)).toEqual(["own", "out", "own"]);
  });

  it("does so for identical items too, whose orders a budget makes unequal", () => {
    const solution = solve({ items: [item(), item(), item()], capacity: 201, budget: 1204, outsourcingFactor: 1 });
    expect(quantitiesOf(solution)).toEqual([100, 100, 101]);
    expect(warehousesOf(solution)).toEqual(["own", "own", "out"]);
  });

  it("outsources whenever that is cheaper, even with room to spare", () => {
    const solution = solve({ items: [item()], outsourcingFactor: 0.25 });
    expect(solution.lines[0]).toMatchObject({ quantity: 632, outsourced: true, holding: 79 });
    expect(solution.spaceUsed).toBe(0);
  });

  it("fits 0.1 and 0.2 in 0.3, and shows three tenths as 0.3", () => {
    const pair = solve({ items: [item({ loadingUnit: 0.1 }), item({ loadingUnit: 0.2 })], capacity: 0.3 });
    expect(pair.spaceUsed).toBe(0.3);
    expect(quantitiesOf(solve({ items: [item({ loadingUnit: 0.1 })], capacity: 0.3 }))).toEqual([0.3]);
  });

  it("handles billions of possible quantities", () => {
    const bulk = item({ demand: 5e8, orderCost: 4000, loadingUnit: 0.001 });
    expect(quantitiesOf(solve({ items: [bulk] }))).toEqual([2e6]);
  });

  it("handles millions of pallet places", () => {
    // The square-root quantity of 2,000,000 does not fit, so the order fills every place: 2 × 3 × 300,000.
    const items = [item({ demand: 5e8, orderCost: 4000, piecesPerPallet: 3 })];
    const solution = solve({ items, palletPlaces: 3e5, spaceBasis: 0.5 });
    expect(solution).toMatchObject({ lines: [{ quantity: 1.8e6 }], spaceUsed: 3e5, status: "optimal" });
  });

  it("orders nothing without demand, and the least without an order cost", () => {
    const items = [item({ demand: 0, minQuantity: 500 }), item({ orderCost: 0, minQuantity: 25, loadingUnit: 10 })];
    expect(quantitiesOf(solve({ items, capacity: 100 }))).toEqual([0, 30]);
    expect(solve({ items: items.slice(0, 1) })).toMatchObject({ total: 0, gap: 0, status: "optimal" });
    expect(solve({ items: [] })).toMatchObject({ total: 0, lines: [] });
  });
});

describe("problems without a solution", () => {
  it("states the least capacity or budget that fits", () => {
    const items = [item({ minQuantity: 100 }), item({ loadingUnit: 30, spacePerPiece: 0.5 })];
    expect(() => solve({ items, capacity: 114 })).toThrow(/least capacity that fits is 115\./);
    expect(() => solve({ items, budget: 519 })).toThrow(/least budget that fits is 520\./);
    expect(() => solve({ items, capacity: 1, budget: 1 })).toThrow(/is 115, with a budget of 520/);
  });

  it("states a least budget that brute force confirms", () => {
    const property = fc.property(smallProblem, (problem) => {
      const thriftiest = bruteForce({ ...problem, budget: undefined }, "value");
      fc.pre(thriftiest?.value > 0);
      const least = Number(thriftiest.value.toPrecision(12));
      expect(() => solve({ ...problem, budget: least * 0.999 })).toThrow(`is ${least}.`);
      expect(solve({ ...problem, budget: least }).budgetUsed).toBe(least);
    });
    fc.assert(property, { numRuns: 200 });
  });

  it("trades space for budget where a larger order is worth less", () => {
    // 90 pieces are worth 900, and 100 are worth 500.
    const breaks = [
      { from: 90, price: 10 },
      { from: 100, price: 5 },
    ];
    const items = [item({ breaks }), item({ breaks })];
    expect(quantitiesOf(solve({ items, capacity: 190, budget: 1400 }))).toEqual([90, 100]);
    expect(() => solve({ items, capacity: 190, budget: 1399 })).toThrow(/with a capacity of 190 is 1400/);
    expect(() => solve({ items, capacity: 100, budget: 1400 })).toThrow(/with a budget of 1400 is 190/);
  });

  it("names an item that has no order, and the truck that would give it one", () => {
    const items = [item({ loadingUnit: 40, minQuantity: 50, maxQuantity: 70 })];
    expect(() => solve({ items })).toThrow(/item "A".*Truck capacity of 80/);
  });

  it("refuses an order that grows forever, unless something stops it", () => {
    const items = [item({ holdingRate: 0 })];
    expect(() => solve({ items })).toThrow(/Holding rate above 0, or a Truck capacity/);
    expect(() => solve({ items, capacity: 50, outsourcingFactor: 2 })).toThrow(NoSolutionError);
    expect(quantitiesOf(solve({ items, capacity: 50 }))).toEqual([50]);
    expect(quantitiesOf(solve({ items, budget: 50 }))).toEqual([12]);
    const rising = [
      { from: 0, price: 4 },
      { from: 1000, price: 5 },
    ];
    expect(quantitiesOf(solve({ items: [item({ holdingRate: 0, breaks: rising })] }))).toEqual([999]);
  });

  it.each([
    [{ items: [item({ demand: NaN })] }, /Item "A": Demand/],
    [{ items: [item({ loadingUnit: 0 })] }, /Loading unit/],
    [{ items: [item({ loadingUnit: 1e-20 })] }, /larger Loading unit/],
    [{ items: [item({ demand: 1e308 })] }, /Demand is 1e\+308/],
    [{ items: [item()], capacity: -1 }, /Capacity/],
  ])("refuses numbers out of range (%#)", (problem, message) => {
    expect(() => solve(problem)).toThrow(InputError);
    expect(() => solve(problem)).toThrow(message);
  });
});
