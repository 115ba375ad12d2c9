import { isObject } from './protocol/params.js';

/** The name under which clients keep the settings. */
export const SECTION = 'pyideas';

/** In the order in which they are looked for. */
export const PYTHON_SERVERS = ['ty', 'basedpyright', 'pyright'] as const;
export type PythonServer = (typeof PYTHON_SERVERS)[number];

export interface Settings {
  /** Holds except-expressions to the final form of PEP 463. */
  readonly pep463: boolean;
  readonly pythonServer: PythonServer | 'auto' | 'none';
  /** Whether ruff's language server is started. */
  readonly ruff: boolean;
  /** The folder of an environment that counts as activated. Empty for none. */
  readonly environment: string;
  /** The settings of the other servers, by their own sections, such as `ty` or `python`. */
  readonly serverSettings: Readonly<Record<string, unknown>>;
}

export const DEFAULT_SETTINGS: Settings = {
  pep463: false,
  pythonServer: 'auto',
  ruff: true,
  environment: '',
  serverSettings: {},
};

type Rule = [expected: string, holds: (value: unknown) => boolean];

const SERVER_CHOICES: unknown[] = ['auto', ...PYTHON_SERVERS, 'none'];
const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];

const RULES: Record<keyof Settings, Rule> = {
  pep463: BOOLEAN,
  pythonServer: [`one of ${SERVER_CHOICES.join(', ')}`, (value) => SERVER_CHOICES.includes(value)],
  ruff: BOOLEAN,
  environment: ['a path', (value) => typeof value === 'string'],
  // Neovim sends an empty table as an array.
  serverSettings: ['an object', (value) => typeof value === 'object'],
};

/**
 * The settings in what a client sent, with or without the section around them, or undefined if it
 * has none. A wrong value is left out, and `complain` is told why.
 */
export function readSettings(
  sent: unknown,
  complain: (problem: string) => void,
): Partial<Settings> | undefined {
  if (!isObject(sent)) return undefined;
  const section = isObject(sent[SECTION]) ? sent[SECTION] : undefined;
  const entries = Object.entries(RULES).flatMap(([name, [expected, holds]]) => {
    const value = (section ?? sent)[name] ?? undefined;
    if (value === undefined) return [];
    if (holds(value)) return [[name, value] as const];
    // Some clients send every server all settings, where `ruff` is the section of ruff's own.
    if (section || !isObject(value)) {
      complain(`the setting ${name} must be ${expected}, but is ${JSON.stringify(value)}`);
    }
    return [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
