export { ShadowBuilder, shadowOf, type ShadowOptions } from './builder.js';
export { toSourceFinding, type Finding } from './findings.js';
export { Mirror, type MirrorOptions } from './mirror.js';
export { ancestry, isEnvironment, isInside, projectRoot } from './paths.js';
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
export type { RangeEdit, Shadow } from './shadow.js';
