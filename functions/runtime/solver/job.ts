import { InputError, NoSolutionError } from "../../../src/errors";
import type { Search } from "../../../src/search";

/** A long calculation that can run in a worker. Its input, progress and result are plain data. */
export interface Job<Input, Result, Progress = void> {
  name: string;
  search(input: Input): Search<Result, Progress>;
  /** Whether the search reaches its first pause within moments. It is then tried on the calling thread first. */
  isSmall?(input: Input): boolean;
}

export type Request = { type: "start"; job: string; input: unknown } | { type: "stop" };

export type Reply =
  | { type: "ready" }
  | { type: "progress"; reports: unknown[] }
  | { type: "result"; result: unknown }
  | { type: "error"; name: string; message: string };

/** A solve was called off, so nobody is waiting for its result. */
export class Cancelled extends Error {
  constructor() {
    super("The calculation was cancelled.");
  }
}

/** An error loses its class on the way out of a worker. */
export function reviveError({ name, message }: { name: string; message: string }): Error {
  if (name === "InputError") return new InputError(message);
  return name === "NoSolutionError" ? new NoSolutionError(message) : new Error(message);
}
