import { planView, summaryView } from "../../../functions/families/portfolio/views";
import { evolutionJob, portfolioJob } from "../../../functions/runtime/jobs/portfolio";
import type { Evolution, EvolutionProgress } from "../../../src/portfolio/evolve/evolvePortfolio";
import { EVOLUTION_DEFAULTS } from "../../../src/portfolio/evolve/settings";
import type { PortfolioSolution } from "../../../src/portfolio/solution";
import type { Inputs, References, Report, ResultTable } from "../../frame/model/Model";
import type { Run } from "../../frame/model/Run";
import { readSettings } from "../../frame/model/settings";
import { call } from "../../frame/report/formula";
import { columnOf } from "../../frame/report/SheetBuilder";
import { counted, figure } from "../../ui/format";
import { alternativesView } from "./alternatives";
import { outsourcedIn, proofOf } from "./answer";
import { formulaInputs, limitArguments, readOrders } from "./problem";
import { SETTINGS } from "./settings";
import { planColumns } from "./solve";

/** The best cost of each generation so far, against what no plan can beat. */
export interface Convergence {
  history: number[];
  lowerBound: number;
}

export interface SearchOutcome extends Report {
  evolved: Evolution;
  exact: PortfolioSolution;
}

const { population, mutation, generations, seed } = SETTINGS;
const CONTROLS = { population, mutation, generations, seed };

/** Totals closer than this, relative to their size, are the same. */
const SAME = 1e-9;

/** Solves by evolution, independently of the exact solver that it is measured against. Cancel keeps the best so far. */
export async function searchOrders(inputs: Inputs, run: Run): Promise<SearchOutcome> {
  const settings = readSettings(CONTROLS, inputs);
  const { problem, period } = readOrders(inputs);
  run.report({ label: "Finding the exact answer" });
  const exact = await run.solve(portfolioJob, problem);

  const history: number[] = [];
  const onReports = (reports: EvolutionProgress[]) => {
    for (const { bestCost } of reports) history.push(bestCost);
    const { generation, lowerBound } = reports[reports.length - 1];
    const live: Convergence = { history: [...history], lowerBound: Math.max(lowerBound, exact.lowerBound) };
    const fraction = settings.generations && generation / settings.generations;
    run.report({ label: `Generation ${figure(generation)}`, fraction, live });
  };
  run.report({ label: "Starting the search" });
  const evolved = await run.solve(evolutionJob, { problem, settings }, { onReports, keepBest: true });

  const isRepeatable =
    !run.stopped &&
    settings.population === EVOLUTION_DEFAULTS.population &&
    settings.mutation === EVOLUTION_DEFAULTS.mutation;
  const passed = isRepeatable ? formulaInputs(inputs) : undefined;
  const formula = (view?: string) =>
    passed &&
    ((references: References) => {
      const { setting, settings } = references;
      return call(
        "EOQ.EVOLVE",
        ...limitArguments(passed, references, view),
        setting("seed"),
        setting("generations"),
        settings(),
      );
    });
  const steps = evolved.history.flatMap((cost, generation, all) =>
    Number.isFinite(cost) && (cost !== all[generation - 1] || generation === all.length - 1)
      ? [[generation, cost]]
      : [],
  );
  const tables: ResultTable[] = [
    {
      title: "Evolutionary plan",
      cells: planView(evolved),
      formula: formula(),
      columns: planColumns(evolved, period),
    },
    { title: "Evolutionary plan: summary", cells: summaryView(evolved), formula: formula("summary") },
    {
      title: "The search",
      cells: [["Generation", "Best cost"], ...steps],
      chart: (place) => ({
        kind: "scatterLine",
        title: "Best cost by generation",
        series: [{ name: "Best cost", x: columnOf(place, 0), y: columnOf(place, 1) }],
      }),
    },
    { title: "Alternatives, where they differ from the plan", cells: alternativesView(evolved.alternatives, evolved) },
  ];

  const lowerBound = Math.max(exact.lowerBound, evolved.lowerBound);
  const gap = 1 - lowerBound / evolved.total;
  return {
    title: "Evolutionary plan",
    answer: answerOf(evolved, exact, run.stopped),
    proof: proofOf({ status: gap > SAME ? "feasible" : "optimal", gap }),
    figures: [
      ["Total cost", exact.total],
      ["Evolutionary total cost", evolved.total],
      ["Lower bound", lowerBound],
      ["Space used", exact.spaceUsed],
      ["Items outsourced", outsourcedIn(exact)],
      ["Generations", evolved.history.length - 1],
    ],
    formulaInputs: passed,
    tables: tables.filter(({ cells }) => cells.length > 1),
    evolved,
    exact,
  };
}

function answerOf({ total, history }: Evolution, exact: PortfolioSolution, stopped: boolean): string {
  const excess = total - exact.total;
  const reached = history.findIndex((cost) => cost <= history[history.length - 1] * (1 + SAME));
  const versus =
    Math.abs(excess) <= SAME * exact.total
      ? "as much as the exact solver's"
      : `${figure(Math.abs(excess))} ${excess > 0 ? "more" : "less"} than the exact solver's`;
  const when = reached > 0 ? `in generation ${figure(reached)}` : "among its first plans";
  const cancelled = stopped ? `Cancelled after ${counted(history.length - 1, "generation")}. ` : "";
  return `${cancelled}The search's best plan costs ${figure(total)}, ${versus}. It was found ${when}.`;
}
