import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pythonEnvironment } from '../../scripts/programs.js';
import { execute } from '../support/command.js';
import { ask, lowered } from './support/programs.js';
import { testLimits } from './support/limits.js';
import { otherPythons } from './support/pythons.js';
import { testRandomExpressions } from './support/random-traces.js';
import { testTwins } from './support/twins.js';

describe.each(otherPythons())('on Python 3.$minor', (python) => {
  testTwins(python);
  testRandomExpressions(python, Number(process.env.COUNT ?? 600));
  testLimits(python);
});

test('unpacking in a comprehension, from Python 3.15, becomes loops', async () => {
  const program = `
print([*(int(x) * "a" except ValueError: "b") for x in "2x"], {*([1/0] except: [1]) for x in "a"})
print({**({x: 1/0} except: {x: 0}) for x in "ab"}, list(*([1/0] except: x * 2) for x in "a"))
`;
  expect(ask(otherPythons().at(-1)!, 'observe.py', [await lowered(program)])).toEqual([
    "['a', 'a', 'b'] {1}\n{'a': 0, 'b': 0} ['a', 'a']\nnames []\n",
  ]);
});

test.each(['', 'from __future__ import annotations'])(
  'pydantic reads a field, after %j',
  async (first) => {
    const input = await lowered(`${first}
from typing import Annotated
from pydantic import AfterValidator, BaseModel, Field
def make(cfg):
    class Model(BaseModel):
        n: Annotated[int, Field(le=(cfg["max"] except Exception: 9))]
        text: Annotated[str, AfterValidator(lambda text: int(text) except ValueError: -1)]
    return Model
for cfg in {"max": 5}, {}:
    print(make(cfg).model_json_schema()["properties"]["n"]["maximum"], make(cfg)(n=1, text="x").text)
`);
    const python = join(pythonEnvironment('pydantic', ['pydantic==2.12.3']), 'python');
    expect(execute(python, ['-'], { input })).toEqual({
      status: 0,
      stdout: '5 -1\n9 -1\n',
      stderr: '',
    });
  },
);
