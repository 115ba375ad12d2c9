export { checkPathsWith, type AnalysisResult, type CheckWithOptions } from './check-with.js';
export type { AnalyzedFile } from './subject.js';
