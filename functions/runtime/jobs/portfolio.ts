import { evolvePortfolio, type Evolution, type EvolutionProgress } from "../../../src/portfolio/evolve/evolvePortfolio";
import type { EvolutionSettings } from "../../../src/portfolio/evolve/settings";
import type { PortfolioProblem } from "../../../src/portfolio/problem";
import type { PortfolioSolution } from "../../../src/portfolio/solution";
import { solvePortfolio } from "../../../src/portfolio/solvePortfolio";
import { limitCosts, type LimitCosts } from "../../../src/portfolio/study/limitCosts";
import { paperStudy, type PaperStudy } from "../../../src/portfolio/study/paperStudy";
import type { Search } from "../../../src/search";
import type { Progress } from "../../../src/search/effort";
import type { Job } from "../solver/job";

/** Of combinations of item, tier and number of trucks: about 3,000 items of five tiers. */
const SMALL = 20_000;

export const portfolioJob: Job<PortfolioProblem, PortfolioSolution> = {
  name: "portfolio",
  search: solvePortfolio,
  isSmall: ({ items }) =>
    items.reduce((size, { tiers, mostTrucks = 1 }) => size + tiers.length + mostTrucks, 0) <= SMALL,
};

type EvolutionInput = { problem: PortfolioProblem; settings: EvolutionSettings };

export const evolutionJob: Job<EvolutionInput, Evolution, EvolutionProgress> = {
  name: "evolution",
  // A pause without progress is not reported.
  search: ({ problem, settings }) => evolvePortfolio(problem, settings) as Search<Evolution, EvolutionProgress>,
};

export const limitCostsJob: Job<PortfolioProblem, LimitCosts, Progress> = {
  name: "limitCosts",
  search: limitCosts,
};

export const paperStudyJob: Job<PortfolioProblem, PaperStudy, Progress> = {
  name: "paperStudy",
  search: paperStudy,
};
