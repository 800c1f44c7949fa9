import type { Search } from "../../../src/search";
import { Cancelled } from "./job";

/** Steers a solve from outside. The flags are read between its steps. */
export interface Steering<Progress> {
  /** Finish now, with the best so far. */
  stopped: boolean;
  /** Give up; the result is not wanted. */
  cancelled: boolean;
  report(reports: Progress[]): void;
}

/** How long a search may keep its thread. The clock decides only when to pause, never what the result is. */
export const SLICE_MS = 40;

/**
 * Runs a search on this thread, pausing so that messages and the screen get their turn. A search that yields a promise
 * is waiting for a part to load.
 */
export async function drive<Result, Progress>(
  search: Search<Result, Progress>,
  steering: Steering<Progress>,
): Promise<Result> {
  let reports: Progress[] = [];
  let sliceEnd = Date.now() + SLICE_MS;
  for (;;) {
    if (steering.cancelled) throw new Cancelled();
    const step = search.next(steering.stopped);
    if (!step.done && step.value instanceof Promise) await step.value;
    else if (!step.done && step.value !== undefined) reports.push(step.value);
    if (!step.done && Date.now() < sliceEnd) continue;
    if (reports.length > 0) steering.report(reports);
    if (step.done) return step.value;
    reports = [];
    await pause();
    sliceEnd = Date.now() + SLICE_MS;
  }
}

function pause(): Promise<void> {
  return new Promise((resume) => (typeof setTimeout === "function" ? setTimeout(resume) : resume()));
}
