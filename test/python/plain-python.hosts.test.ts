import { describe } from 'vitest';
import { testPlainPython } from './support/plain-python.js';
import { findPython, SUPPORTED } from './support/pythons.js';

describe.each(SUPPORTED)('on Python %s', (series) => testPlainPython(findPython(series)));
