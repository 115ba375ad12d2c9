import {
  findCodingLine,
  intendedCodec,
  normalSpelling,
  pythonCodec,
  UTF8,
} from '../source/index.js';
import { perhaps, problem, replace, type Problem } from './problem.js';

/** Why Python cannot read a file that has this text, if its coding line is the cause. */
export function checkCodingLine(text: string, hasByteOrderMark: boolean): Problem | undefined {
  const found = findCodingLine(text);
  if (!found) return undefined;
  const refuse = (why: string, better: string | undefined): Problem => {
    const repair = better ? perhaps(`Write \`${better}\``, replace(found, better)) : undefined;
    return problem('invalid-encoding', found, `Python cannot read this file: ${why}`, repair);
  };
  const { name } = found;
  // Even `utf8` is refused after a mark.
  if (hasByteOrderMark && normalSpelling(name) !== UTF8) {
    return refuse(`after a byte-order mark the encoding must be \`utf-8\`, not \`${name}\``, UTF8);
  }
  if (pythonCodec(name)) return undefined;
  return refuse(`it knows no encoding \`${name}\``, intendedCodec(name)?.replaceAll('_', '-'));
}
