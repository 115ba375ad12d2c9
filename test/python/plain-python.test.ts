import { testPlainPython } from './support/plain-python.js';
import { findPython } from './support/pythons.js';

testPlainPython(findPython());
