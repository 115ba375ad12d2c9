import { dirname, relative, resolve, sep } from 'node:path';
import type { Range } from '../../bindings/typescript/text/index.js';
import {
  ancestry,
  isEnvironment,
  isStream,
  Mirror,
  projectRoot,
  runTool,
  shadowOf,
  toolFailure,
  ToolError,
  toSourceFinding,
  type Shadow,
  type ShadowOptions,
  type ToolName,
} from '../shadow/index.js';
import { isInside, readSource } from '../source/index.js';
import type { Diagnostic, Fix } from '../syntax/index.js';
import type { Analyzer, Report } from './analyzer.js';
import { mypy } from './mypy.js';
import { pyright } from './pyright.js';
import { ruff } from './ruff.js';
import { hasOwnErrors, type AnalyzedFile, type Subjects } from './subject.js';
import { ty } from './ty.js';

const ANALYZERS: Record<ToolName, Analyzer> = { ruff, ty, pyright, basedpyright: pyright, mypy };

/** Rules about a file's place and permissions, which standard input does not have. */
const RULES_OF_FILES = /^(?:INP001|N999|EXE00[12])$/;

export interface Tool {
  readonly name: ToolName;
  readonly program: string;
}

export interface AnalysisOptions extends ShadowOptions {
  /** The folders that the user named. */
  folders: readonly string[];
  /** Gets what a tool has written to standard error, such as a warning about its settings. */
  onNotice(tool: ToolName, text: string): void;
}

/** A mirror with the files under check in it, on which tools run. */
export class Analysis {
  private constructor(
    private readonly mirror: Mirror,
    private readonly subjects: Subjects,
    private readonly options: AnalysisOptions,
  ) {}

  static async open(subjects: Subjects, options: AnalysisOptions): Promise<Analysis> {
    const { folders, purpose } = options;
    const isNamed = (path: string): boolean => !folders.some((folder) => isInside(folder, path));
    const places = new Set([...folders, ...[...subjects.keys()].filter(isNamed).map(dirname)]);
    // Type checkers look for modules in the current folder.
    if ([...places].some((place) => isInside(process.cwd(), place))) places.add(process.cwd());
    const roots = [...[...places].map(projectRoot), ...folders];
    const mirror = await Mirror.open(roots, { purpose, environments: true });
    const analysis = new Analysis(mirror, subjects, options);
    try {
      await analysis.write([...subjects.keys()].filter((path) => analysis.#needsShadow(path)));
    } catch (error) {
      analysis.close();
      throw error;
    }
    return analysis;
  }

  /** Shows the tools the present texts of these files. */
  async write(paths: readonly string[]): Promise<void> {
    for (const path of paths) await this.mirror.override(path, this.subjects.get(path)!.text);
  }

  /** Runs a tool once, and adds what it finds to the files. Throws a `ToolError` if it fails. */
  async run({ name, program }: Tool, paths: readonly string[]): Promise<void> {
    const { mirror } = this;
    const cwd = await mirror.workIn('.');
    const environment = await mirror.environment();
    const { output, reports } = await ANALYZERS[name]({
      mirror,
      // The leading `./` keeps a file named `-x.py` from being taken for an option.
      targets: [...new Set(paths.map((path) => `.${sep}${relative(cwd, mirror.toMirror(path))}`))],
      run: (args, env) => runTool(program, args, { name, cwd, env: { ...environment, ...env } }),
    });
    if (!reports || (output.status !== 0 && reports.length === 0)) {
      throw new ToolError(mirror.scrub(toolFailure(name, output).message));
    }
    if (output.stderr.trim()) this.options.onNotice(name, mirror.scrub(output.stderr.trim()));

    const byPath = new Map<string, Report[]>();
    for (const report of reports) {
      const path = mirror.toSource(resolve(cwd, report.path));
      if (byPath.get(path)?.push(report) === undefined) byPath.set(path, [report]);
    }
    for (const [path, found] of byPath) {
      const file = this.subjects.get(path) ?? (await this.#adopt(name, path, found));
      if (!file) continue;
      const kept = this.#translate(name, file, found);
      file.diagnostics = file.diagnostics.concat(kept.map(({ diagnostic }) => diagnostic));
      file.hasFatalWarnings ||=
        output.status !== 0 && kept.some(({ level }) => level === 'warning');
    }
  }

  close(): void {
    this.mirror.dispose();
  }

  /** The packages in an environment that git does not ignore stay behind their link. */
  #needsShadow(path: string): boolean {
    if (path.endsWith('.pyideas')) return true;
    if (this.subjects.has(`${path}ideas`)) return false;
    return this.mirror.holds(path) || !ancestry(dirname(path)).some(isEnvironment);
  }

  /** A tool also reports on stubs, on settings and on the modules that the named files import. */
  async #adopt(tool: ToolName, path: string, found: Report[]): Promise<AnalyzedFile | undefined> {
    const isIgnored =
      !this.mirror.holds(path) && this.options.folders.some((at) => isInside(at, path));
    if (isIgnored && !found.some(({ code }) => code === 'syntax')) return undefined;
    const source = await readSource(relative('.', path) || '.').catch((cause: unknown) => {
      throw new ToolError(`${tool}: ${path}: ${this.mirror.scrub(found[0]!.message)}`, { cause });
    });
    const file = this.subjects.get(path) ?? {
      source,
      text: source.text,
      fixed: 0,
      diagnostics: [],
    };
    this.subjects.set(path, file);
    return file;
  }

  #translate(
    tool: ToolName,
    file: AnalyzedFile,
    reports: readonly Report[],
  ): { diagnostic: Diagnostic; level: Report['level'] }[] {
    const shadow = shadowOf(file.text, this.options);
    const isBroken = hasOwnErrors(file);
    const hasNoPlace = isStream(file.source.path);
    return reports.flatMap((report) => {
      const { code, level } = report;
      // Our own message for a syntax error knows the additions, and the tool's does not.
      if ((isBroken && report.isSyntax) || (hasNoPlace && RULES_OF_FILES.test(code))) return [];
      const message = this.mirror.scrub(report.message);
      const reported = { code, message, range: report.range(shadow.lines) };
      // An error that stops mypy has to show, even if it lies in scaffolding.
      const finding =
        toSourceFinding(shadow, reported) ??
        (code === 'syntax' ? { ...reported, range: pointOfOrigin(shadow, reported.range) } : null);
      if (!finding) return [];
      const { range } = finding;
      const severity = level === 'error' ? 'error' : 'warning';
      const fix = isBroken ? undefined : toFix(shadow, report);
      const diagnostic = { range, code, source: tool, severity, message: finding.message } as const;
      return { level, diagnostic: fix ? { ...diagnostic, fix } : diagnostic };
    });
  }
}

function pointOfOrigin({ map, lines, sourceLines }: Shadow, { start }: Range): Range {
  const origin = sourceLines.positionAt(map.originOf(lines.offsetAt(start)));
  return { start: origin, end: origin };
}

function toFix(shadow: Shadow, { fix }: Report): Fix | undefined {
  const edits = fix && shadow.toSourceEdits(fix.edits(shadow.lines));
  if (!edits?.length) return undefined;
  const startOf = ({ range }: { range: Range }): number => shadow.sourceLines.offsetAt(range.start);
  const lastFirst = edits.sort((a, b) => startOf(a) - startOf(b)).reverse();
  return { title: fix!.title, certain: fix!.isSafe, edits: lastFirst };
}
