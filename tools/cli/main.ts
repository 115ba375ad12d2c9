#!/usr/bin/env node
// `run` starts before the other commands and their libraries load, which would double a warm start.
const isRun = process.argv[2] === 'run';
const started = isRun && (await (await import('./run.js')).runDirectly(process.argv.slice(3)));
if (!started) await import('./program.js');
