import { parseArgs, type ParseArgsConfig } from 'node:util';
import { Exclusions } from 'ngx-seo-head/internal/site';
import { readHeaders } from './read/access';
import type { ReadOptions } from './read/options';
import { hasBrokenLogin } from './secrets';
import { checkNpmKeptNone, checkShellLeftPaths } from './shells';
import { InputError } from './terminal';

/** The options that say which site a folder or a server stands for. */
const SITE = {
  'site-url': { type: 'string' },
  exclude: { type: 'string', multiple: true },
  'ignore-robots': { type: 'boolean' },
  'trailing-slash': { type: 'boolean' },
} as const;

const SHARED = {
  ...SITE,
  'max-pages': { type: 'string', default: '10000' },
  'max-time': { type: 'string', default: '600' },
  timeout: { type: 'string', default: '10' },
  concurrency: { type: 'string', default: '6' },
} as const;

/** Among a command's own options, it fills `headers`. */
export const HEADER_OPTION = { header: { type: 'string', multiple: true } } as const;

type Values = Record<string, string | boolean | (string | boolean)[] | undefined>;

/** Reads a command's arguments: one target, the options that all commands have, and its own. */
export function readArguments(
  args: string[],
  own: ParseArgsConfig['options'],
): { options: ReadOptions; values: Values } {
  checkNpmKeptNone(Object.keys({ ...SHARED, ...own }), args);
  const { values, positionals } = parse(args, { ...SHARED, ...own });
  checkShellLeftPaths(values);
  if (positionals.length !== 1) {
    const advice =
      values['header'] && positionals.length
        ? "Put each header in quotes, as in --header 'Name: value'"
        : 'See --help';
    throw new InputError(`Expected one folder or URL, got ${positionals.length}. ${advice}.`);
  }
  const number = (name: string): number => {
    const value = Number(values[name]);
    if (value > 0 && value <= 1e6) return value;
    throw new InputError(`--${name} takes a number above 0, up to 1000000, not "${values[name]}".`);
  };
  const siteUrl = values['site-url'] as string | undefined;
  return {
    values,
    options: {
      target: positionals[0],
      siteUrl: siteUrl === undefined ? undefined : httpUrl(siteUrl, '--site-url'),
      exclusions: readExclusions(values['exclude'] as string[] | undefined),
      ignoresRobots: !!values['ignore-robots'],
      addsSlash: !!values['trailing-slash'],
      headers: headersFor(positionals[0], values['header'] as string[] | undefined),
      maxPages: number('max-pages'),
      maxMilliseconds: Math.ceil(number('max-time') * 1000),
      timeoutMilliseconds: Math.ceil(number('timeout') * 1000),
      concurrency: number('concurrency'),
    },
  };
}

/** Those of a command's arguments that describe the site, for another command that reads it. */
export function siteOptionsIn(args: string[]): string[] {
  const { tokens } = parseArgs({ args, options: SITE, strict: false, tokens: true });
  return tokens.flatMap((token) => {
    if (token.kind !== 'option' || !Object.hasOwn(SITE, token.name)) return [];
    return token.value === undefined ? token.rawName : `${token.rawName}=${token.value}`;
  });
}

function headersFor(target: string, lines: string[] | undefined): ReadOptions['headers'] {
  if (!lines) return undefined;
  const headers = readHeaders(lines);
  if (!target.includes('://'))
    throw new InputError("--header goes to the target's server. Leave it out for a folder.");
  return { [httpUrl(target, 'The target').origin]: headers };
}

function readExclusions(patterns: string[] | undefined): Exclusions {
  try {
    return new Exclusions(patterns);
  } catch (error) {
    throw new InputError(`--exclude: ${(error as Error).message}.`);
  }
}

export function httpUrl(text: string, name: string): URL {
  const isHttp = /^https?:\/\//i.test(text);
  if (isHttp && URL.canParse(text) && !hasBrokenLogin(text)) return new URL(text);
  if (isHttp && text.includes('@')) {
    throw new InputError(
      `${name} is not a valid URL. In a password, write / as %2F, ? as %3F, # as %23 and @ as %40.`,
    );
  }
  throw new InputError(
    `${name} must be an http(s) URL such as https://shop.example, not "${text}".`,
  );
}

function parse(
  args: string[],
  options: ParseArgsConfig['options'],
): { values: Values; positionals: string[] } {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new InputError(`${(error as Error).message.split('. ')[0]}. See --help.`);
  }
}
