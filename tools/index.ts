// The package's `/tools` export: the commands as typed functions.
export { SourceError } from './source/index.js';
export * from './check/index.js';
export * from './lower/index.js';
export * from './run/index.js';
export {
  type Editor,
  removeEditorSetup,
  type SetupChange,
  setupEditor,
  SetupError,
  type SetupOptions,
  type SetupReport,
} from './setup/index.js';
