import { searchHere } from "../parts/searches";
import { solveAtOnce } from "./atOnce";
import { drive, type Steering } from "./drive";
import { Cancelled, reviveError, type Job, type Reply, type Request } from "./job";
import { hasWorkers, releaseWorker, takeWorker } from "./workers";

/** A solve under way. */
export interface Solving<Result> {
  result: Promise<Result>;
  /** Finishes early: `result` is the best so far. */
  stop(): void;
  /** Gives up: `result` rejects with `Cancelled`. */
  cancel(): void;
}

/** Starts a job in a worker, or on this thread if it is small or there is none. Progress arrives in batches, none left out. */
export function solve<Input, Result, Progress>(
  job: Job<Input, Result, Progress>,
  input: Input,
  report: (reports: Progress[]) => void = () => {},
): Solving<Result> {
  const steering: Steering<Progress> = { stopped: false, cancelled: false, report };
  let onSteer = () => {};

  const inWorker = (worker: Worker) =>
    new Promise<Result>((resolve, reject) => {
      const send = (request: Request) => worker.postMessage(request);
      const end = (reusable: boolean, settle: () => void) => {
        onSteer = () => {};
        releaseWorker(worker, reusable);
        settle();
      };
      if (steering.cancelled) return end(true, () => reject(new Cancelled()));
      onSteer = () => (steering.cancelled ? end(false, () => reject(new Cancelled())) : send({ type: "stop" }));
      worker.onerror = () => end(false, () => reject(new Error("the solver stopped unexpectedly.")));
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if (data.type === "progress") report(data.reports as Progress[]);
        if (data.type === "result") end(true, () => resolve(data.result as Result));
        if (data.type === "error") end(true, () => reject(reviveError(data)));
      };
      send({ type: "start", job: job.name, input });
      if (steering.stopped) onSteer();
    });

  const start = async () => {
    const early = hasWorkers() ? solveAtOnce(job, input) : undefined;
    if (early) return early.result;
    const worker = await takeWorker();
    return worker ? inWorker(worker) : drive(searchHere(job, input), steering);
  };

  const steer = (flag: "stopped" | "cancelled") => () => {
    steering[flag] = true;
    onSteer();
  };
  return { result: start(), stop: steer("stopped"), cancel: steer("cancelled") };
}
