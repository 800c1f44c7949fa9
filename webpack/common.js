import { EsbuildPlugin } from "esbuild-loader";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const target = "es2020";

/** What every bundle shares. */
export const common = {
  mode: "production",
  context: root,
  output: { path: join(root, "dist") },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      { test: /labels[\\/]dictionary\.ts$/, loader: join(root, "webpack/evaluated.js") },
      { test: /\.tsx?$/, loader: "esbuild-loader", options: { target } },
    ],
  },
  // webpack's own minifier leaves a React page blank.
  optimization: { minimizer: [new EsbuildPlugin({ target })] },
  cache: {
    type: "filesystem",
    cacheDirectory: join(root, ".cache"),
    buildDependencies: { configuration: [join(root, "webpack.config.js")] },
  },
  performance: false,
  stats: "errors-warnings",
};
