import { limitCostsJob } from "../../../functions/runtime/jobs/portfolio";
import type { Cell } from "../../../functions/runtime/view";
import type { Limit, LimitCosts, Relief } from "../../../src/portfolio/study/limitCosts";
import type { Inputs, Report } from "../../frame/model/Model";
import type { Run } from "../../frame/model/Run";
import { WHOLE } from "../../frame/report/numberFormats";
import { columnOf } from "../../frame/report/SheetBuilder";
import { counted, figure, type Money } from "../../ui/format";
import { readOrders } from "./problem";

const NAMES: Record<Limit, string> = {
  warehouse: "limit on space",
  budget: "budget",
  trucks: "limit on trucks",
  "maximum orders": "maximum orders",
  "minimum orders": "minimum orders",
  "loading units": "loading units",
};

/** What each limit costs, and what more room is worth. */
export async function priceLimits(inputs: Inputs, run: Run): Promise<Report> {
  const { problem, period, money } = readOrders(inputs);
  const { total, limits, moreSpace = [] } = await run.solve(limitCostsJob, problem, run.showing("Lifting each limit"));
  const room = (extra: number) =>
    problem.palletPlaces === undefined ? `${figure(extra)} more of capacity` : counted(extra, "more pallet place");
  const reliefs: [string, Relief][] = [
    ...limits.map((each): [string, Relief] => [`No ${NAMES[each.limit]}`, each]),
    ...moreSpace.map((each): [string, Relief] => [room(each.extra), each]),
  ];
  const rows = reliefs.map(([label, relief]): Cell[] => [label, "saving" in relief ? relief.saving : relief.refusal]);
  const unproved = reliefs.some(([, relief]) => "saving" in relief && !relief.isProved);
  const [next] = moreSpace;
  const worth =
    next &&
    "saving" in next &&
    `${room(next.extra)} saves ${next.saving < 0.005 ? "nothing" : money(next.saving) + period}.`;
  return {
    title: "What the limits cost",
    answer: [`Within the limits, the plan costs ${money(total)}${period}.`, dearest(limits, money), worth]
      .filter(Boolean)
      .join(" "),
    hint: [
      limits.length > 1 && "Each limit is lifted alone, so the savings do not add up.",
      unproved && "Not every plan is proved to be the cheapest, so the savings are estimates.",
    ]
      .filter(Boolean)
      .join(" "),
    figures: [
      ["Total cost", total],
      ...rows.map(([label, value]): Report["figures"][0] => [String(label), value as number | string]),
    ],
    tables: [
      {
        title: "What easing a limit saves",
        cells: [["With", "Saving"], ...rows],
        chart: (place) => ({
          kind: "bar",
          title: "What easing a limit saves",
          series: [{ name: "Saving", x: columnOf(place, 0), y: columnOf(place, 1) }],
        }),
      },
    ],
    keyFigures: [{ label: "Cost within the limits", value: total, numberFormat: WHOLE }],
  };
}

function dearest([first]: LimitCosts["limits"], money: Money): string {
  if (!first) return "The data sets no limit.";
  if (!("saving" in first)) return "";
  if (first.saving < 0.005) return "No limit costs anything by itself.";
  return `With no ${NAMES[first.limit]}, it would cost ${money(first.saving)} less.`;
}
