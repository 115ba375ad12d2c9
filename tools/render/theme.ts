/** How a kind of text looks: an SGR code for terminals, and colours for light and dark pages. */
export interface Style {
  name: string;
  sgr: string;
  light: string;
  dark: string;
}

/** Terminals get their own sixteen colours, which suit whatever background the user has. */
export const STYLES = {
  keyword: { sgr: '35', light: '#a626a4', dark: '#d48ae8' },
  string: { sgr: '32', light: '#2a7a2e', dark: '#98c379' },
  escape: { sgr: '96', light: '#b3400f', dark: '#f59b6b' },
  literal: { sgr: '31', light: '#b42330', dark: '#f08a92' },
  comment: { sgr: '90', light: '#69707a', dark: '#939ba8' },
  function: { sgr: '94', light: '#1f5fd0', dark: '#6cb6ff' },
  type: { sgr: '33', light: '#8a6000', dark: '#e5c07b' },
  builtin: { sgr: '36', light: '#0b7285', dark: '#56c5d0' },
  parameter: { sgr: '3', light: '#7a4a21', dark: '#dcb394' },
  operator: { sgr: '1', light: '#4d5bb0', dark: '#a9b4f5' },
} satisfies Record<string, Omit<Style, 'name'>>;

/** A highlight takes the style of its longest listed prefix. Those not listed stay plain. */
const STYLE_NAMES: Record<string, keyof typeof STYLES | undefined> = {
  attribute: 'builtin',
  boolean: 'literal',
  character: 'escape',
  comment: 'comment',
  constant: 'literal',
  constructor: 'type' as const,
  function: 'function',
  'function.builtin': 'builtin',
  'function.macro': 'escape',
  keyword: 'keyword',
  'keyword.directive': 'comment',
  module: 'type',
  number: 'literal',
  operator: 'operator',
  'punctuation.special': 'escape',
  string: 'string',
  'string.escape': 'escape',
  'string.special': 'escape',
  type: 'type',
  'variable.builtin': 'builtin',
  'variable.parameter': 'parameter',
};

export function styleOf(highlight: string): Style | undefined {
  const name = STYLE_NAMES[highlight];
  if (name) return { name, ...STYLES[name] };
  const dot = highlight.lastIndexOf('.');
  return dot < 0 ? undefined : styleOf(highlight.slice(0, dot));
}
