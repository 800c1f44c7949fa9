import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runInThisContext } from "node:vm";
import { caller, installCustomFunctions } from "./customFunctions.js";
import { serveParts } from "./parts.js";

export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));

/** Loads the built functions script. Returns `call(id, ...args)`, which resolves to the cells that Excel would show. */
export function loadFunctions(dist = DIST) {
  const bytesOf = (file) => readFileSync(join(dist, file));
  const built = (file) => String(bytesOf(file));
  const registered = installCustomFunctions();
  serveParts(bytesOf);
  runInThisContext(built("functions.js"), { filename: "functions.js" });
  const { functions } = JSON.parse(built("functions.json"));
  const callers = new Map(functions.map(({ id, parameters }) => [id, caller(registered.get(id), parameters.length)]));
  return (id, ...args) => callers.get(id)(...args);
}
