import { afterEach, describe, expect, test, vi } from "vitest";
import { countingJob, turn } from "./support.js";

/** The runner looks for `Worker` when it loads, so each test loads its own. */
async function runnerWith(Worker) {
  vi.resetModules();
  vi.stubGlobal("Worker", Worker);
  return (await import("../../../../functions/runtime/solver/solve")).solve;
}
afterEach(() => vi.unstubAllGlobals());

/** Workers that only record what they are sent; the test replies for them. */
function puppets() {
  const workers = [];
  class Puppet {
    requests = [];
    ended = false;
    constructor() {
      workers.push(this);
      queueMicrotask(() => this.reply({ type: "ready" }));
    }
    postMessage = (request) => this.requests.push(request);
    terminate = () => (this.ended = true);
    reply = (data) => this.onmessage({ data });
  }
  return { workers, Puppet };
}

class Blocked {
  constructor() {
    throw new Error("Not allowed.");
  }
}

class Missing {
  constructor() {
    queueMicrotask(() => this.onerror({}));
  }
}

describe.each([
  ["no Worker", undefined],
  ["workers forbidden", Blocked],
  ["no solver script", Missing],
])("with %s", (_, Worker) => {
  test("every job runs on this thread and reports all its progress", async () => {
    const solve = await runnerWith(Worker);
    const reports = [];
    const solves = [3, 1, 2].map((to) => solve(countingJob(), { to }, (batch) => to === 3 && reports.push(...batch)));
    expect(await Promise.all(solves.map(({ result }) => result))).toEqual([3, 1, 2]);
    expect(reports).toEqual([1, 2, 3]);
  });

  test("a search pauses, so that it can be stopped with its best so far, or cancelled", async () => {
    const solve = await runnerWith(Worker);
    let reached;
    const stopped = solve(countingJob(), { to: Infinity }, (batch) => (reached = batch.at(-1)));
    const cancelled = solve(countingJob(), { to: Infinity });
    await turn();
    stopped.stop();
    cancelled.cancel();
    await expect(cancelled.result).rejects.toThrow("cancelled");
    expect(await stopped.result).toBe(reached);
  });
});

describe("with workers", () => {
  async function start(count) {
    const { workers, Puppet } = puppets();
    const solve = await runnerWith(Puppet);
    const reports = [];
    const solves = Array.from({ length: count }, (_, to) =>
      solve(countingJob(), { to }, (batch) => reports.push(batch)),
    );
    await turn();
    return { workers, solves, reports };
  }
  const started = (worker) => worker.requests.map(({ input }) => input.to);

  test("progress, a stop and the result pass through", async () => {
    const {
      workers: [worker],
      solves: [solving],
      reports,
    } = await start(1);
    worker.reply({ type: "progress", reports: [1, 2] });
    solving.stop();
    worker.reply({ type: "result", result: 2 });
    expect(worker.requests).toEqual([{ type: "start", job: "count", input: { to: 0 } }, { type: "stop" }]);
    expect([await solving.result, reports]).toEqual([2, [[1, 2]]]);
  });

  test("two solves run at once; the next waits for a worker, unless it is cancelled first", async () => {
    const { workers, solves } = await start(4);
    solves[2].cancel();
    workers[0].reply({ type: "result", result: 0 });
    await expect(solves[2].result).rejects.toThrow("cancelled");
    await turn();
    expect(workers.map(started)).toEqual([[0, 3], [1]]);
  });

  test("a cancelled or crashed worker is ended and replaced", async () => {
    const { workers, solves } = await start(4);
    solves[0].cancel();
    workers[1].onerror({});
    const outcomes = await Promise.allSettled([solves[0].result, solves[1].result]);
    await turn();
    expect(outcomes.map(({ reason }) => reason.message).join()).toMatch(/cancelled.*stopped unexpectedly/);
    expect(workers.map((worker) => [...started(worker), worker.ended])).toEqual([
      [0, true],
      [1, true],
      [2, false],
      [3, false],
    ]);
  });

  test.each(["InputError", "NoSolutionError"])("an %s keeps its class", async (name) => {
    const { workers, solves } = await start(1);
    const errors = await import("../../../../src/errors");
    workers[0].reply({ type: "error", name, message: "Why." });
    await expect(solves[0].result).rejects.toBeInstanceOf(errors[name]);
  });
});

describe("a small job", () => {
  async function setUp(job = countingJob()) {
    const { workers, Puppet } = puppets();
    const solve = await runnerWith(Puppet);
    return { workers, solve: (input) => solve({ ...job, isSmall: ({ isLarge }) => !isLarge }, input).result };
  }

  test("that ends before its first pause needs no worker, for a result or for a refusal", async () => {
    const { workers, solve } = await setUp();
    expect(await solve({ to: 0 })).toBe(0);
    await expect(solve({ fails: "input" })).rejects.toThrow("Bad input.");
    expect(workers).toEqual([]);
  });

  test("that pauses starts afresh in a worker, and a large one is not tried at all", async () => {
    const job = countingJob();
    const { workers, solve } = await setUp(job);
    const inputs = [{ to: 2 }, { to: 0, isLarge: true }];
    inputs.forEach(solve);
    await turn();
    expect(job.runs).toEqual([{ to: 2 }]);
    expect(workers.map(({ requests }) => requests[0].input)).toEqual(inputs);
  });

  test("goes to a worker once others have kept the thread for 40 ms, until the thread has been free", async () => {
    const job = countingJob();
    const { workers, solve } = await setUp(job);
    let now = 0;
    const clock = vi.spyOn(Date, "now").mockImplementation(() => (now += 25));
    for (const id of [1, 2, 3]) void solve({ to: 0, id });
    clock.mockRestore();
    await turn();
    await solve({ to: 0, id: 4 });
    expect(job.runs.map(({ id }) => id)).toEqual([1, 2, 4]);
    expect(workers.map(({ requests }) => requests[0].input.id)).toEqual([3]);
  });
});

test("the solver script knows every job, and answers with results and errors", async () => {
  const replies = [];
  vi.stubGlobal("importScripts", () => {});
  vi.stubGlobal("onmessage", null);
  vi.stubGlobal("postMessage", (reply) => replies.push(reply));
  await import("../../../../functions/runtime/solver/worker");
  const ask = async (job, input) => {
    globalThis.onmessage({ data: { type: "start", job, input } });
    await turn();
    return replies.at(-1);
  };
  expect(replies).toEqual([{ type: "ready" }]);
  expect(await ask("joint", { items: [], sharedOrderCost: 1 })).toMatchObject({ type: "result", result: { cycle: 0 } });
  expect(await ask("joint", { items: [], sharedOrderCost: -1 })).toMatchObject({ type: "error", name: "InputError" });
  expect((await ask("other", {})).message).toContain("no job named other");
  const jobs = Object.values(import.meta.glob("../../../../functions/runtime/jobs/*.ts", { eager: true })).flatMap(
    Object.values,
  );
  for (const { name } of jobs) expect((await ask(name, {})).message).not.toContain("no job");
});
