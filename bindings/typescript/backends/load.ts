import type { Backend, BackendName, WasmLocations } from './backend.js';
import { loadNative } from './native.js';
import { isNode, nodeRequire } from './node-require.js';

export type { WasmLocations };

let native: Promise<Backend> | undefined;
let wasm: Promise<Backend> | undefined;

function nativeBackend(): Promise<Backend> {
  if (!isNode) return Promise.reject(new Error('The native back end needs Node.js'));
  return (native ??= loadNative());
}

async function wasmBackend(locations: WasmLocations): Promise<Backend> {
  wasm ??= import('./wasm.js').then(({ loadWasm }) => loadWasm(locations));
  try {
    return await wasm;
  } catch (error) {
    wasm = undefined; // A failed download may succeed the next time.
    throw error;
  }
}

/**
 * When a worker is stopped in the middle of any call into node-tree-sitter, that library fails to
 * throw its error and aborts the whole process. So only the main thread uses it unasked.
 */
async function defaultBackend(locations: WasmLocations): Promise<Backend> {
  try {
    if (isNode && (await isMainThread())) return await nativeBackend();
  } catch {
    // The addon or node-tree-sitter is not built, and wasm does the same work.
  }
  return wasmBackend(locations);
}

async function isMainThread(): Promise<boolean> {
  const require = await nodeRequire();
  return (require('node:worker_threads') as typeof import('node:worker_threads')).isMainThread;
}

/** The back end of that name; without a name, the native one if it loads and is safe, else wasm. */
export async function loadBackend(
  name: BackendName | undefined,
  locations: WasmLocations = {},
): Promise<Backend> {
  switch (name) {
    case 'native':
      return nativeBackend();
    case 'wasm':
      return wasmBackend(locations);
    case undefined:
      return defaultBackend(locations);
    default:
      throw new RangeError(`Unknown back end ${JSON.stringify(name)}: use "native" or "wasm"`);
  }
}
