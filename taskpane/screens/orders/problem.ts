import { PORTFOLIO_ITEMS } from "../../../functions/families/portfolio/items";
import { PORTFOLIO } from "../../../functions/families/portfolio/portfolio";
import { listed } from "../../../functions/runtime/faults";
import { sameData } from "../../../functions/runtime/solver/plainData";
import { attempt } from "../../../functions/runtime/view";
import type { PortfolioItem, PortfolioProblem } from "../../../src/portfolio/problem";
import { withoutColumn } from "../../frame/mapping/edits";
import { descriptionsOf, type Descriptions } from "../../frame/model/descriptions";
import type { Inputs, References, Report } from "../../frame/model/Model";
import { KeepingTables, readingOf } from "../../frame/model/passed";
import { readSettings } from "../../frame/model/settings";
import type { Argument } from "../../frame/report/formula";
import { moneyIn, type Money } from "../../ui/format";
import { perPeriod } from "../../ui/periods";
import { SETTINGS } from "./settings";

const { useCapacity, useOutsourcing, useTrucks, useLoadingUnits, useBudget } = SETTINGS;
const SWITCHES = { useCapacity, useOutsourcing, useTrucks, useLoadingUnits, useBudget };
const RECORD = { formulas: [PORTFOLIO] };

/** The problem with every limit that the data gives. */
export function wholeProblem(inputs: Inputs): PortfolioProblem {
  return PORTFOLIO.read(readingOf(PORTFOLIO, inputs), "saving");
}

/** A problem, and what its tables say besides. */
interface ReadOrders {
  problem: PortfolioProblem;
  /** Such as " a year", or "" if the demand's label names none. */
  period: string;
  descriptions?: Descriptions;
  money: Money;
}

export function readOrders(inputs: Inputs): ReadOrders {
  const reading = new KeepingTables(PORTFOLIO, withoutLimits(inputs));
  const problem = switched(PORTFOLIO.read(reading, "saving"), inputs);
  const table = reading.kept.get("items");
  const period = perPeriod(table?.periodOf("demand"));
  return { problem, period, descriptions: descriptionsOf(table), money: moneyIn(reading.currency.sign) };
}

/** The problem with only the limits that are switched on. */
export function problemOf(inputs: Inputs): PortfolioProblem {
  return switched(wholeProblem(withoutLimits(inputs)), inputs);
}

/** Without loading units an order is whole pieces, or a finer step. */
function switched(problem: PortfolioProblem, inputs: Inputs): PortfolioProblem {
  const on = readSettings(SWITCHES, inputs);
  const eased = (item: PortfolioItem): PortfolioItem => ({
    ...item,
    ...(!on.useTrucks && { maxQuantity: undefined, truckCapacity: undefined, mostTrucks: undefined }),
    ...(!on.useLoadingUnits && { loadingUnit: Math.min(item.loadingUnit ?? 1, 1) }),
  });
  return on.useTrucks && on.useLoadingUnits ? problem : { ...problem, items: problem.items.map(eased) };
}

/** A switch is out of sight while its fold is closed, so the answer says which are off. */
export function switchedOff(inputs: Inputs): string {
  const on = readSettings(SWITCHES, inputs);
  const off = Object.entries(SWITCHES).flatMap(([key, { label }]) => (on[key as keyof typeof on] ? [] : label));
  return off.length > 0 ? ` Switched off: ${listed(off, "and")}.` : "";
}

/** The inputs with the shared limits empty that are switched off. */
function withoutLimits(inputs: Inputs): Inputs {
  const on = readSettings(SWITCHES, inputs);
  const emptied = {
    ...(!on.useCapacity && { capacity: null, palletPlaces: null }),
    ...(!on.useOutsourcing && { outsourcingFactor: null }),
    ...(!on.useBudget && { budget: null }),
  };
  return { ...inputs, settings: { ...inputs.settings, ...emptied } };
}

/** What a formula is given so that it reads the switched problem; `undefined` if no settings can say that. */
export function formulaInputs(inputs: Inputs): Report["formulaInputs"] {
  const on = readSettings(SWITCHES, inputs);
  let passed = withoutLimits(inputs);
  if (on.useTrucks && on.useLoadingUnits) return passed;
  const keys = [
    ...(on.useTrucks ? [] : ["truckCapacity", "maxQuantity", "mostTrucks"]),
    ...(on.useLoadingUnits ? [] : ["loadingUnit"]),
  ];
  for (const key of keys)
    passed = { ...passed, choices: withoutColumn(RECORD, passed, { spec: PORTFOLIO_ITEMS, key }) };
  if (!on.useLoadingUnits) passed = { ...passed, choices: [...(passed.choices ?? []), ["Loading unit", 1]] };
  return sameData(attempt(wholeProblem, passed), problemOf(inputs)) ? passed : undefined;
}

/** The arguments of EOQ.PORTFOLIO before `settings`. A limit that is empty gets no cell. */
export function limitArguments({ settings }: Inputs, { table, setting }: References, view?: string): Argument[] {
  const limit = (key: string) => (settings[key] ? setting(key) : null);
  return [table("items"), table("priceBreaks"), limit("capacity"), limit("outsourcingFactor"), view, limit("budget")];
}
