/** The name under which clients keep the settings. */
export const SECTION = 'pyideas';

export interface Settings {
  /** Holds except-expressions to the final form of PEP 463. */
  readonly pep463: boolean;
}

export const DEFAULT_SETTINGS: Settings = { pep463: false };

/** The settings in what a client sent, with or without the section around them, if it has any. */
export function readSettings(sent: unknown): Settings | undefined {
  type Sent = { [SECTION]?: Sent; pep463?: unknown } | null | undefined;
  const pep463 = (sent as Sent)?.[SECTION]?.pep463 ?? (sent as Sent)?.pep463;
  return typeof pep463 === 'boolean' ? { pep463 } : undefined;
}
