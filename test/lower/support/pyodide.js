// Runs the script that is its last argument on CPython compiled to WebAssembly, which is newer
// than what most machines have installed.
import { readFileSync } from 'node:fs';
import { loadPyodide } from 'pyodide';

const python = await loadPyodide();
python.runPython('import warnings; warnings.simplefilter("ignore")');
python.runPython(`${readFileSync(process.argv.at(-1) ?? '', 'utf8')}\nprint()`);
