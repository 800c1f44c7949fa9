/** A loader that runs a module at build time and keeps only the values of its exports, which must be plain data. */
export default function evaluated() {
  const done = this.async();
  this.importModule(`!!esbuild-loader!${this.resourcePath}`).then((exports) => {
    const constants = Object.entries(exports).map(
      ([name, value]) => `export const ${name} = ${JSON.stringify(value)};`,
    );
    done(null, constants.join("\n"));
  }, done);
}
