import ts from 'typescript';
import { findAll } from '../syntax';
import type { Engine } from './engine';
import type { RuntimeContext } from './fetch-plan';

const TYPE = '{ waitUntil(work: Promise<unknown>): void }';

/**
 * The context as the route's parameter after those named in `before`, which follow the request.
 * New parameters are optional, because the Angular CLI calls the route with a request alone.
 */
export function contextParameter({ route }: Engine, before: string[]): RuntimeContext | undefined {
  if (route.parameters.some(({ dotDotDotToken }) => dotDotDotToken)) return undefined;
  const own = route.parameters.at(before.length + 1)?.name;
  if (own) return ts.isIdentifier(own) ? { expression: own.text } : undefined;

  const used = new Set(findAll(route, ts.isIdentifier).map(({ text }) => text));
  const unused = (name: string): string => (used.has(name) ? unused(`_${name}`) : name);
  const expression = unused('context');
  const all = [...before.map((name) => `${unused(name)}?: unknown`), `${expression}?: ${TYPE}`];
  return { expression, parameters: all.slice(route.parameters.length - 1) };
}
