import fc from "fast-check";
import { expect, test } from "vitest";
import { PORTFOLIO } from "../../../functions/families/portfolio/portfolio";
import { Reading } from "../../../functions/reading/Reading";

/** Each item's tiers, or the refusal. */
function tiersOf(basePrices, priceBreaks) {
  const items = [
    ["Item", "Demand", "Order cost", "Holding rate", "Price"],
    ...basePrices.map((price, item) => [`K${item}`, 1200, 100, 0.3, price]),
  ];
  try {
    return PORTFOLIO.read(new Reading(PORTFOLIO, { items, priceBreaks })).items.map(({ tiers }) => tiers);
  } catch (error) {
    return error.message;
  }
}

test("a base price holds below the first break, and a To ends a tier only before a gap", () => {
  const breaks = [
    ["Item", "From", "To", "Price"],
    ["K0", 100, 499, 19],
    ["K1", 0, null, 7],
    ["K0", 500, 800, 18],
    ["K0", 1000, 2000, 17],
  ];
  expect(tiersOf([20, 8], breaks)).toEqual([
    [
      { from: 0, end: 100, includesEnd: false, price: 20 },
      { from: 100, end: 500, includesEnd: false, to: 499, price: 19 },
      { from: 500, end: 800, includesEnd: true, to: 800, price: 18 },
      { from: 1000, end: 2000, includesEnd: true, to: 2000, price: 17 },
    ],
    [{ from: 0, end: Infinity, includesEnd: false, price: 7 }],
  ]);
});

test("a list of plain numbers is read, or refused, just as one that has to be read row by row", () => {
  const rarely = (usual, odd) => fc.oneof({ arbitrary: usual, weight: 15 }, { arbitrary: odd, weight: 1 });
  const row = fc.record({
    item: fc.integer({ min: 0, max: 2 }),
    step: rarely(fc.constantFrom(1, 10, 10.5, 100), fc.constantFrom(0, -5, null)),
    span: rarely(fc.constantFrom(null, null, 0, 0.5, 1), fc.constantFrom(9, 10, -1)),
    price: rarely(fc.constantFrom(9, 12.5, 20), fc.constantFrom(null, 0, -1, 0.2, 900)),
  });
  const basePrices = fc.array(fc.constantFrom(null, 15, 20), { minLength: 3, maxLength: 3 });
  const outcomes = { read: 0, refused: 0 };
  const property = fc.property(basePrices, fc.array(row, { minLength: 1 }), fc.boolean(), (base, rows, hasTo) => {
    const reached = [-1, 0, 0];
    const lines = rows.map(({ item, step, span, price }) => {
      const from = step === null ? null : (reached[item] += step);
      return [`K${item}`, from, ...(hasTo ? [span === null ? null : from + span] : []), price];
    });
    const plain = [["Item", "From", ...(hasTo ? ["To"] : []), "Price"], ...lines];
    // Excel hands over a formatted number like this.
    const wrapped = plain.map((line) =>
      line.map((cell) => (typeof cell === "number" ? { type: "FormattedNumber", basicValue: cell } : cell)),
    );
    const expected = tiersOf(base, wrapped);
    expect(tiersOf(base, plain)).toEqual(expected);
    outcomes[typeof expected === "string" ? "refused" : "read"]++;
  });
  fc.assert(property, { seed: 16, numRuns: 600 });
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(100);
});
