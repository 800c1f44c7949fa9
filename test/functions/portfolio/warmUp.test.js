import { afterEach, expect, test, vi } from "vitest";
import { activity } from "../../../functions/runtime/activity";
import { finish, solvePortfolio } from "../../../src";

/** Loads the module on a page whose worker answers at once. Returns the plans that the worker has made. */
async function loadOnPage() {
  const plans = [];
  class Worker {
    constructor() {
      queueMicrotask(() => this.onmessage({ data: { type: "ready" } }));
    }
    postMessage({ input }) {
      plans.push(finish(solvePortfolio(input)));
      this.onmessage({ data: { type: "result", result: plans.at(-1) } });
    }
  }
  vi.resetModules();
  vi.stubGlobal("Worker", Worker);
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  await import("../../../functions/families/portfolio/warmUp");
  return plans;
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  activity.running = 0;
});

test("an idle page solves portfolios whose capacity binds, and only after it has loaded", async () => {
  const plans = await loadOnPage();
  expect(plans).toEqual([]);
  await vi.runAllTimersAsync();
  expect(plans.length).toBeGreaterThan(1);
  expect(plans[0].valueOfSpace).toBeGreaterThan(0);
});

test("a browser that says when it is idle is not kept waiting any longer", async () => {
  const whenIdle = [];
  vi.stubGlobal("requestIdleCallback", (callback) => whenIdle.push(callback));
  const plans = await loadOnPage();
  whenIdle[0]();
  await vi.advanceTimersByTimeAsync(1);
  expect(plans.length).toBeGreaterThan(1);
});

test("a page that is calculating a formula is left alone", async () => {
  const plans = await loadOnPage();
  activity.running = 1;
  await vi.runAllTimersAsync();
  expect(plans).toEqual([]);
});
