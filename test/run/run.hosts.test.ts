import { describe } from 'vitest';
import { findPython, SUPPORTED, THOROUGH } from '../python/support/pythons.js';
import { testDeepCode, testPrograms } from './support/programs.js';

describe.each(SUPPORTED)('on Python %s', (series) => {
  const python = findPython(series);
  if (THOROUGH.includes(series)) testPrograms(python);
  testDeepCode(python);
});
