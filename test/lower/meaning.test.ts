import { testLimits } from './support/limits.js';
import { systemPython } from './support/pythons.js';
import { testRandomExpressions } from './support/random-traces.js';
import { testTwins } from './support/twins.js';

const python = systemPython();
testTwins(python);
testRandomExpressions(python, 200);
testLimits(python);
