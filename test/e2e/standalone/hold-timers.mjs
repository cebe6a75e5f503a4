// Loaded ahead of a program, this makes its promised timeouts last until a line comes on stdin.
import { once } from 'node:events';
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers/promises';

timers.setTimeout = () => once(process.stdin, 'data');
syncBuiltinESMExports();
