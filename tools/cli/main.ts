#!/usr/bin/env node
import { runDirectly } from './run.js';

// `run` starts before the other commands and their libraries load, which would double a warm start.
const started = process.argv[2] === 'run' && (await runDirectly(process.argv.slice(3)));
if (!started) await import('./program.js');
