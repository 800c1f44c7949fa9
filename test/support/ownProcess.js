import { execFileSync } from "node:child_process";

// On Linux a child's maxRSS starts at its parent's, so the peak is read from /proc there.
const SCRIPT = `
  import { existsSync, readFileSync } from "node:fs";
  import { json } from "node:stream/consumers";
  import { loadFunctions } from ${JSON.stringify(new URL("./builtFunctions.js", import.meta.url))};
  const { dist, formula } = await json(process.stdin);
  const loadStart = performance.now();
  const call = loadFunctions(dist);
  const start = performance.now();
  const cells = await call(...formula);
  const milliseconds = performance.now() - start;
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  const kilobytes = /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  console.log(JSON.stringify({ milliseconds, loading: start - loadStart, megabytes: kilobytes / 1024, refusal: cells[0][0].message, head: cells.slice(0, 10) }));`;

/** Calls a formula of the built script in a new process with a 1 GB heap. `refusal` is its error's message, and `head` its first rows. */
export function callInOwnProcess(id, ...args) {
  return callBuildInOwnProcess(undefined, id, ...args);
}

/** As `callInOwnProcess`, for the build in a folder. */
export function callBuildInOwnProcess(dist, ...formula) {
  const options = ["--max-old-space-size=1024", "--input-type=module", "--eval", SCRIPT];
  return JSON.parse(execFileSync(process.execPath, options, { input: JSON.stringify({ dist, formula }) }));
}

/** Reports the peak memory of a call, its input included, beyond that of a process that has only loaded the script. */
export function reportMemory(report, id, size, argumentsFor) {
  const idle = callInOwnProcess("TLC.PC", 1, 1, 1).megabytes;
  const [large, small] = [size, size / 10].map((count) => {
    const { megabytes, refusal } = callInOwnProcess(id, ...argumentsFor(count));
    if (refusal) throw new Error(refusal);
    return megabytes - idle;
  });
  report("  peak memory, with the input", large, "MB");
  report("  memory against a tenth of that size", large / small, "times");
}
