// EOQ.PORTFOLIO from its first call on. With LADING_PEER, the dist folder of another version, the two take turns.
import { launchSite } from "../browser/support/launch.js";
import { asArguments, catalogue } from "../portfolio/catalogue.js";
import { DIST, loadFunctions } from "../support/builtFunctions.js";
import { installCustomFunctions } from "../support/customFunctions.js";
import { callBuildInOwnProcess } from "../support/ownProcess.js";

const BUILDS = [DIST, process.env.LADING_PEER].filter(Boolean);
const RUNS = 21;
/** With 21 new processes, the ratio of two builds still varies by a fifth. */
const PROCESSES = 101;

const median = (times) => times.sort((one, other) => one - other)[times.length >> 1];

export default async function benchmark({ report }) {
  /** `measure` gets a build's index and a seed, and gives milliseconds. */
  const compare = async (label, runs, measure) => {
    const times = BUILDS.map(() => []);
    for (let seed = 1; seed <= runs; seed++) {
      const turns = seed % 2 ? [...BUILDS.keys()] : [...BUILDS.keys()].reverse();
      for (const build of turns) times[build].push(await measure(build, seed));
    }
    const [ours, theirs] = times.map(median);
    report(label, ours, "ms");
    if (theirs) report("  of the peer's time", ours / theirs);
  };
  for (const part of [inNode, inChromium, warm]) await part(compare);
}

async function inNode(compare) {
  const loading = BUILDS.map(() => []);
  await compare("First call in a new Node process, 1,000 items", PROCESSES, (build, seed) => {
    const run = callBuildInOwnProcess(BUILDS[build], "EOQ.PORTFOLIO", ...asArguments(catalogue(1000, seed)));
    loading[build][seed] = run.loading;
    return run.milliseconds;
  });
  await compare("Loading the script before it", PROCESSES, (build, seed) => loading[build][seed]);
}

/** In the page: loads the script, and times a call from the moment that it is due, so that any wait for the thread counts. */
async function timeCall({ pause, args }) {
  const script = Object.assign(document.createElement("script"), { src: "functions.js" });
  await new Promise((resolve) => document.head.append(Object.assign(script, { onload: resolve })));
  const due = performance.now() + pause;
  if (pause > 0) await new Promise((resolve) => setTimeout(resolve, pause));
  await window.registered.get("EOQ.PORTFOLIO")(...args, null, null, null, null, {});
  return performance.now() - due;
}

async function inChromium(compare) {
  const sites = [];
  for (const build of BUILDS) sites.push(await launchSite(build));
  for (const pause of [0, 100, 300, 1000]) {
    await compare(`First call in Chromium, 1,000 items, ${pause} ms after loading`, RUNS, async (build, seed) => {
      const page = await sites[build].newPage();
      await page.goto(`${sites[build].url}/functions.json`);
      await page.evaluate(`class CellError extends Error {}; window.registered = (${installCustomFunctions})()`);
      const [items, priceBreaks, capacity] = asArguments(catalogue(1000, seed));
      const taken = await page.evaluate(timeCall, { pause, args: [items, priceBreaks, [[capacity]]] });
      await sites[build].closePages();
      return taken;
    });
  }
  for (const site of sites) await site.close();
}

async function warm(compare) {
  const calls = BUILDS.map((build) => loadFunctions(build));
  const kinds = {
    capacity: (size, seed) => catalogue(size, seed),
    "capacity and budget": (size, seed) => catalogue(size, seed, { withBudget: true }),
    "no limit": (size, seed) => ({ items: catalogue(size, seed).items }),
  };
  for (let seed = -300; seed < 0; seed++) {
    for (const call of calls) await call("EOQ.PORTFOLIO", ...asArguments(catalogue(100, seed)));
  }
  for (const [size, runs] of Object.entries({ 20: 401, 200: 201, 1000: 61, 10000: 11 })) {
    for (const [kind, problemOf] of Object.entries(kinds)) {
      await compare(`Warm, ${Number(size).toLocaleString("en-US")} items, ${kind}`, runs, async (build, seed) => {
        const args = asArguments(problemOf(Number(size), seed));
        const start = performance.now();
        await calls[build]("EOQ.PORTFOLIO", ...args);
        return performance.now() - start;
      });
    }
  }
}
