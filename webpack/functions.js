import CustomFunctionsMetadataPlugin from "custom-functions-metadata-plugin";
import { EsbuildPlugin } from "esbuild-loader";
import { readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import webpack from "webpack";
import { PARTS } from "../scripts/build/parts.js";
import { common, root, target } from "./common.js";

/** Every file directly in functions/ but the catalogue declares formulas. */
const declarations = readdirSync(join(root, "functions"))
  .filter((file) => file.endsWith(".ts") && file !== "catalogue.ts")
  .map((file) => join(root, "functions", file));

const modules = [...declarations, join(root, "functions/families/portfolio/warmUp.ts")];

/** As one entry module they are merged into one scope, which makes the script smaller. */
const entry = `data:text/javascript,${modules.map((file) => `import "./${relative(root, file).replaceAll(sep, "/")}";`).join("")}`;

/**
 * Two things keep functions.js small. The large formulas are a script of their own, which it loads on first use. And
 * their searches, with those for sites and hosts, are only in the worker's script, which is loaded too where no worker starts.
 */
const withoutLargeFormulas = new webpack.NormalModuleReplacementPlugin(
  /^\.\/families\/largeFormulas$/,
  "./runtime/parts/largeFormulas",
);
const withoutSearches = {
  test: /runtime[\\/]jobs[\\/](catalogue|cluster|network)/,
  issuerLayer: { not: ["solver"] },
  loader: join(root, "webpack/jobNames.js"),
};

const withoutExamples = { test: /functions[\\/]families[\\/]/, loader: join(root, "webpack/withoutExamples.js") };

/** The parts are finished files, so they are added after the minifier has run. */
function emitParts(compiler) {
  compiler.hooks.thisCompilation.tap("parts", (compilation) => {
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
    compilation.hooks.processAssets.tapPromise({ name: "parts", stage }, async () => {
      for (const [file, { make }] of Object.entries(PARTS)) {
        compilation.emitAsset(file, new webpack.sources.RawSource(await make()), { minimized: true });
      }
    });
  });
}

const throughRegister = { include: declarations, loader: join(root, "webpack/throughRegister.js") };

/** Has Excel tell every formula its cell, so that the pane can show the message of the selected one. */
function requireAddresses({ hooks }) {
  hooks.thisCompilation.tap("requireAddresses", (compilation) =>
    compilation.hooks.processAssets.tap("requireAddresses", (assets) => {
      if (!assets["functions.json"]) return;
      const metadata = JSON.parse(assets["functions.json"].source());
      for (const formula of metadata.functions) formula.options = { ...formula.options, requiresAddress: true };
      compilation.updateAsset("functions.json", new webpack.sources.RawSource(JSON.stringify(metadata, null, 4)));
    }),
  );
}

export default {
  ...common,
  name: "functions",
  // A layer gives each script its own copy of a module.
  entry: {
    functions: entry,
    formulas: {
      import: "./functions/families/largeFormulas.ts",
      layer: "formulas",
      library: { type: "assign", name: ["globalThis", "ladingFormulas"] },
    },
    solver: { import: "./functions/runtime/solver/worker.ts", layer: "solver" },
  },
  module: { rules: [...common.module.rules, withoutSearches, withoutExamples, throughRegister] },
  // esbuild drops unused code only at the top level, so it wraps the script in a function, and webpack does not.
  output: { ...common.output, publicPath: "", iife: false },
  optimization: { minimizer: [new EsbuildPlugin({ target, format: "iife" })] },
  plugins: [
    new CustomFunctionsMetadataPlugin({ input: declarations, output: "functions.json" }),
    withoutLargeFormulas,
    emitParts,
    requireAddresses,
  ],
};
