import type { Backend, BackendName } from './backend.js';
import { loadNative } from './native.js';
import { isNode } from './node-require.js';

/** Where the wasm files are, for pages whose bundler does not copy them. The first load decides. */
export interface WasmLocations {
  /** This package's `tree-sitter-python_ideas.wasm`: its address or its bytes. */
  parser?: string | URL | Uint8Array;
  /** The address of web-tree-sitter's `web-tree-sitter.wasm`. */
  runtime?: string | URL;
}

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

/** The back end of that name; without a name, the native one if it loads, else wasm. */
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
      return nativeBackend().catch(() => wasmBackend(locations));
    default:
      throw new RangeError(`Unknown back end ${JSON.stringify(name)}: use "native" or "wasm"`);
  }
}
