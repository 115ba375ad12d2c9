// Builds everything, or only the steps named as arguments. A step whose inputs are unchanged is skipped.
import { buildAddon, buildWasm } from './build/parsers.js';
import { buildPlayground } from './build/playground.js';
import { compileTypeScript, generateModules } from './build/typescript.js';

const STEPS: Record<string, () => void | Promise<void>> = {
  modules: generateModules,
  addon: buildAddon,
  wasm: buildWasm,
  dist: compileTypeScript,
  playground: buildPlayground,
};

const requested = process.argv.slice(2);
for (const name of requested.length > 0 ? requested : Object.keys(STEPS)) {
  const step = STEPS[name];
  if (!step) throw new Error(`No build step "${name}". Steps: ${Object.keys(STEPS).join(', ')}.`);
  await step();
}
