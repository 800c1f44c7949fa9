/**
 * The metadata plugin appends a call of `CustomFunctions.associate` for each formula. This loader sends them through
 * ours. It writes an import, which unlike a provided variable lets webpack merge every module into one scope.
 */
export default function throughRegister(source) {
  const calls = source.replaceAll("CustomFunctions.associate(", "register(");
  return `import { register } from "./runtime/register";\n${calls}`;
}
