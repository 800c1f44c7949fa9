import { addressOf } from "../parts/part";
import type { Reply } from "./job";

/** Enough that a quick solve need not wait for a long one; a sheet full of solves queues. */
const MOST_WORKERS = 2;

const idle: Worker[] = [];
const queue: (() => void)[] = [];
let busy = 0;
let unavailable = typeof Worker !== "function";

/** Whether workers can be started, as far as is known. */
export function hasWorkers(): boolean {
  return !unavailable;
}

/** Waits for a free worker; `undefined` where none can be started. Hand it back with `releaseWorker`. */
export async function takeWorker(): Promise<Worker | undefined> {
  if (unavailable) return undefined;
  if (busy < MOST_WORKERS) busy++;
  else await new Promise<void>((resume) => queue.push(resume));
  const worker = idle.pop() ?? (await startWorker());
  if (!worker) passTurn();
  return worker;
}

/** A worker that is still calculating, or has failed, is ended instead of kept. */
export function releaseWorker(worker: Worker, reusable: boolean): void {
  worker.onmessage = worker.onerror = null;
  if (reusable) idle.push(worker);
  else worker.terminate();
  passTurn();
}

function passTurn(): void {
  const next = queue.shift();
  if (next) next();
  else busy--;
}

async function startWorker(): Promise<Worker | undefined> {
  try {
    const worker = new Worker(addressOf("solver.js"));
    return await new Promise<Worker>((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Reply>) => data.type === "ready" && resolve(worker);
      worker.onerror = reject;
    });
  } catch {
    unavailable = true;
    return undefined;
  }
}
