import { planView, savingView, summaryView } from "../../../functions/families/portfolio/views";
import { portfolioJob } from "../../../functions/runtime/jobs/portfolio";
import type { PortfolioProblem } from "../../../src/portfolio/problem";
import { orderSavings, savingsCountPallets, type OrderSaving } from "../../../src/portfolio/savings";
import type { PortfolioSolution } from "../../../src/portfolio/solution";
import type { Inputs, KeyFigure, References, Report, ResultTable, ShownColumn } from "../../frame/model/Model";
import type { Run } from "../../frame/model/Run";
import { call } from "../../frame/report/formula";
import { WHOLE } from "../../frame/report/numberFormats";
import { columnOf } from "../../frame/report/SheetBuilder";
import { answerOf, isChanged, outsourcedIn, total } from "./answer";
import { formulaInputs, limitArguments, readOrders, switchedOff } from "./problem";

export interface OrdersOutcome extends Report {
  problem: PortfolioProblem;
  plan: PortfolioSolution;
  savings: OrderSaving[];
  /** The changes that save or cost the most, by their rows. */
  largest: number[];
  period: string;
  /** What each item is, where the table says. */
  descriptions?: string[];
}

const LARGEST = 10;
const MAIN = "What to order";

export async function solveOrders(inputs: Inputs, run: Run): Promise<OrdersOutcome> {
  const { problem, period, descriptions, money } = readOrders(inputs);
  const plan = await run.solve(portfolioJob, problem);
  const savings = orderSavings(problem, plan);
  const hasToday = savings.some(({ currentOrder }) => currentOrder !== undefined);
  const size = (row: number) => Math.abs(savings[row].saving ?? 0);
  const largest = savings
    .flatMap((line, row) => (isChanged(line) ? [row] : []))
    .sort((a, b) => size(b) - size(a))
    .slice(0, LARGEST);

  const passed = formulaInputs(inputs);
  const formula = (view?: string) =>
    passed &&
    ((references: References) =>
      call("EOQ.PORTFOLIO", ...limitArguments(passed, references, view), references.settings()));
  const planTable = { title: "Costs by item", cells: planView(plan), formula: formula() };
  const summary = { title: "Summary", cells: summaryView(plan), formula: formula("summary") };
  const tables: ResultTable[] = hasToday
    ? [
        {
          title: MAIN,
          cells: savingView(plan, problem),
          formula: formula("saving"),
          columns: savingColumns(problem, savings, period),
          descriptions,
        },
        summary,
        planTable,
        charted(
          "The largest savings",
          "Saving",
          largest.map((row) => [descriptions?.texts[row] || savings[row].name, savings[row].saving ?? 0]),
        ),
      ]
    : [
        { ...planTable, title: MAIN, columns: planColumns(plan, period), descriptions },
        summary,
        charted("The dearest items to order and hold", "Cost", dearest(plan)),
      ];

  const sum = (label: string, sumOf: string, value: number): KeyFigure => ({
    label,
    value,
    from: { table: MAIN, sumOf },
  });
  const proposed = {
    label: `Cost${period}, proposed`,
    value: plan.total,
    from: { table: "Summary", measure: "Total cost" },
  };
  const isComplete = savings.every(({ currentOrder }) => currentOrder !== undefined);
  const today = hasToday
    ? [
        ["Current cost", total(savings, "currentCost")],
        ["Saving", total(savings, "saving")],
      ]
    : [];
  const said = answerOf(problem, plan, savings, period, money);
  return {
    title: "Order plan",
    ...said,
    answer: said.answer + switchedOff(inputs),
    keyFigures: [
      ...(isComplete ? [sum(`Cost${period}, today`, "Current cost", total(savings, "currentCost"))] : []),
      proposed,
      ...(hasToday ? [sum(`Saving${period}`, "Saving", total(savings, "saving"))] : []),
    ],
    figures: [
      ["Total cost", plan.total],
      ...(today as Report["figures"]),
      ["Lower bound", plan.lowerBound],
      ["Space used", plan.spaceUsed],
      ["Items outsourced", outsourcedIn(plan)],
    ],
    formulaInputs: passed,
    tables,
    problem,
    plan,
    savings,
    largest,
    period,
    descriptions: descriptions?.texts,
  };
}

/** Pieces without decimals, unless some are fractions. */
function piecesFormat(quantities: (number | undefined)[]): string {
  return quantities.every((quantity = 0) => Number.isInteger(quantity)) ? WHOLE : "#,##0.###";
}

function savingColumns(problem: PortfolioProblem, savings: OrderSaving[], period: string): ShownColumn[] {
  const pieces = piecesFormat(savings.flatMap(({ currentOrder, quantity }) => [currentOrder, quantity]));
  return [
    { label: "Item" },
    { label: "Current order", heading: "Order today", numberFormat: pieces },
    { label: "Order quantity", heading: "Order instead", numberFormat: pieces },
    { label: "Current cost", heading: "Cost today", numberFormat: WHOLE },
    { label: "New cost", heading: "Cost then", numberFormat: WHOLE },
    { label: "Saving", heading: `Saving${period}`, numberFormat: WHOLE },
    ...(savingsCountPallets(problem) ? [{ label: "Space", heading: "Pallet places", numberFormat: WHOLE }] : []),
  ];
}

export function planColumns(plan: PortfolioSolution, period: string): ShownColumn[] {
  return [
    { label: "Item" },
    { label: "Order quantity", numberFormat: piecesFormat(plan.lines.map(({ quantity }) => quantity)) },
    { label: "Unit price", numberFormat: "#,##0.00##" },
    { label: "Orders", heading: `Orders${period}`, numberFormat: "#,##0.0" },
    ...(outsourcedIn(plan) > 0 ? [{ label: "Warehouse" }] : []),
    { label: "Total cost", heading: `Cost${period}`, numberFormat: WHOLE },
  ];
}

function dearest({ lines }: PortfolioSolution): [string | number, number][] {
  const costs = lines.map(({ name, total, purchase }): [string | number, number] => [name, total - purchase]);
  return costs.sort((a, b) => b[1] - a[1]).slice(0, LARGEST);
}

function charted(title: string, measure: string, rows: [string | number, number][]): ResultTable {
  return {
    title,
    cells: [["Item", measure], ...rows],
    chart: (place) => ({
      kind: "bar",
      title,
      series: [{ name: measure, x: columnOf(place, 0), y: columnOf(place, 1) }],
    }),
  };
}
