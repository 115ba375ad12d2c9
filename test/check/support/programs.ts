import type { Random } from '../../support/random.js';

// Small random programs that parse, with so few names that they often break a rule of the compiler.
// In a template, each $ word is replaced by one of its own templates.

const rows = (table: string) => table.trim().split(/\s*(?:\n|¦)\s*/);

const TEMPLATES: Record<string, string[]> = {
  name: [...'aaaaaabbbbbcccdddeeeffggh'].concat('ａ', '__p', '_C__p'),
  target: rows(
    '$name ¦ $name ¦ $name ¦ $name ¦ $name, *$name ¦ ($name) ¦ x.$name ¦ x[0] ¦ [$name, $name]',
  ),
  value: rows(`
    $name ¦ $name ¦ $name ¦ 1 ¦ 1 ¦ 1 ¦ 1 ¦ f($value, $name=$value) ¦ ($name := $value) ¦ (yield $value)
    (yield from $value) ¦ (await ($value)) ¦ (lambda $name=$value: $value) ¦ [$value $clauses]
    ($value $clauses) ¦ {$value: $value $clauses} ¦ f($value $clauses) ¦ f"{ ($value) }"`),
  clauses: rows(`
    for $target in $value ¦ for $target in $value if $value ¦ async for $target in $value
    for $target in x if $value for $target in $value`),
  generic: ['', '', '', '', ...rows('[$name] ¦ [$name: $value] ¦ [$name = $value, *$name = x]')],
  key: rows(
    String.raw`0 ¦ -0 ¦ 0j ¦ False ¦ 1 ¦ 1.0 ¦ 0x1 ¦ 1+0j ¦ 1-1j ¦ None ¦ x.y ¦ "k" ¦ b"k" ¦ '\x6b' ¦ "" r'k'`,
  ),
  pattern: rows(`
    $name ¦ $name ¦ _ ¦ 1 ¦ 1 ¦ $name.y ¦ ($pattern as $name) ¦ ($pattern | $pattern) ¦ [$pattern, *$name]
    ($pattern, $pattern) ¦ {$key: $pattern, $key: _} ¦ {**$name} ¦ $name($pattern, k=$pattern)`),
  simple: rows(`
    pass ¦ $value ¦ $value ¦ $target = $value ¦ $name = 1 ¦ $name = 1 ¦ $name += 1 ¦ $name: $value
    ($name): int ¦ x.y: $value = $value ¦ del $name ¦ return ¦ return $value ¦ break ¦ continue
    global $name ¦ global $name ¦ nonlocal $name ¦ nonlocal $name ¦ import $name.y ¦ "text"
    from x import y as $name ¦ from x import * ¦ lazy import x ¦ type $name$generic = $value
    from __future__ import division`),
  // ⏎ starts a line of the same statement, and → one that is indented.
  compound: rows(`
    def $name$generic($name, $name: $value = $value) -> $value:$block ¦ def $name$generic($name):$block
    def f():$block ¦ def f():$block ¦ async def f():$block ¦ async def f():$block ¦ class C:$block
    class $name$generic($value):$block ¦ @$value⏎def f():$block ¦ if $value:$block⏎else:$block
    while $value:$block⏎else:$block ¦ for $target in $value:$block ¦ async for $target in x:$block
    with $value as $name:$block ¦ async with x:$block ¦ try:$block⏎except E as $name:$block
    try:$block⏎except* E:$block⏎else:$block ¦ try:$block⏎finally:$block
    match x:→case $pattern: $simple→case $pattern: pass ¦ match x:→case $pattern if x: pass→case 1: pass`),
  block: rows(' $simple ¦ →$statement ¦ →$statement ¦ →$statement→$statement ¦ →$simple; $simple'),
};

const DEEPEST = 4;

function expand(template: string, random: Random, depth: number): string {
  return template.replace(/\$([a-z]+)/g, (_, word: string) => {
    const isShallow = random.below(DEEPEST) >= depth - 1;
    if (word === 'statement') {
      const statement = isShallow && random.chance(0.6) ? '$compound' : '$simple';
      // Its own lines are finished here, so that the arrows around it can indent them.
      return layOut(expand(statement, random, depth));
    }
    if (word === 'value' && (!isShallow || random.chance(0.4))) return random.pick(['1', 'a', 'b']);
    if (word === 'pattern' && depth > 2 * DEEPEST) return '1';
    return expand(random.pick(TEMPLATES[word]!), random, depth + Number(word !== 'block'));
  });
}

function layOut(statement: string): string {
  return statement.replaceAll('\n', '\n ').replaceAll('→', '\n ').replaceAll('⏎', '\n');
}

export function randomProgram(random: Random): string {
  const statements = Array.from({ length: 1 + random.below(2) }, () => '$statement\n');
  return expand(statements.join(''), random, 0);
}
