export { findAdditions, type Additions, type ExceptExpression, type Handler } from './additions.js';
export { ShadowBuilder, shadowOf, type ShadowOptions } from './builder.js';
export { toSourceFinding, type Finding } from './findings.js';
export { findGuarded } from './lines.js';
export { Mirror, type MirrorOptions } from './mirror.js';
export { ancestry, isEnvironment, isStream, nameForStream, projectRoot } from './paths.js';
export { mirrorFailure, PrivateFolder } from './private-folder.js';
export {
  findTool,
  requireTool,
  runTool,
  TOOL_NAMES,
  ToolError,
  toolFailure,
  type FindOptions,
  type RunToolOptions,
  type ToolName,
  type ToolOutput,
} from './programs.js';
export { mentionsScaffolding, restoreNames } from './scaffolding.js';
export { needsTranslation, translateSettings } from './settings.js';
export type { RangeEdit, Shadow } from './shadow.js';
export { isInside } from '../source/index.js';
