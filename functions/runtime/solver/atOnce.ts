import { SLICE_MS } from "./drive";
import type { Job } from "./job";

/** How long such tries have kept this thread since it was last free. */
let held = 0;

/**
 * The result of a small job whose search ends before its first pause. That takes less time than starting a worker, or
 * copying the input to one. Once a sheet of such jobs has kept the thread for a slice, the others are not tried.
 */
export function solveAtOnce<Input, Result>(
  job: Job<Input, Result, unknown>,
  input: Input,
): { result: Result } | undefined {
  if (held >= SLICE_MS || !job.isSmall?.(input)) return undefined;
  if (held === 0) setTimeout(() => (held = 0));
  const start = Date.now();
  try {
    const step = job.search(input).next();
    return step.done ? { result: step.value } : undefined;
  } finally {
    held += Math.max(0.1, Date.now() - start);
  }
}
