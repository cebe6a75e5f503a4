import { isRecord } from 'ngx-seo-head/internal';
import { causeOf } from 'ngx-seo-head/internal/site';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CardDesign } from '../../images/options';
import { checkDesign, openPainter, type Painter } from '../../images/painter';
import { InputError } from '../terminal';

const TEMPLATE_TIME = { seconds: 10, name: 'the limit for a template' };
const CONFIG_OPTIONS: readonly string[] = ['color', 'logo', 'fonts', 'template'];

type Warn = (warning: string) => void;

export interface DesignFlags {
  config?: string;
  color?: string;
  logo?: string;
  font?: string[];
}

/** The design of `--config`, with the flags laid over it. */
export async function readDesign(
  { config, color, logo, font }: DesignFlags,
  warn: Warn,
): Promise<CardDesign> {
  const base = config ? await readConfig(config, warn) : {};
  return {
    ...base,
    color: color ?? base.color,
    logo: logo ?? base.logo,
    fonts: [...(base.fonts ?? []), ...(font ?? [])],
  };
}

/** A build must not ship cards that lack a part of their design, so any fault ends the command. */
export async function painterOf(design: CardDesign, warn: Warn): Promise<Painter> {
  const options = { limit: TEMPLATE_TIME, fontAdvice: 'Give a font with --font', warn };
  const painter = await openPainter(design, options).catch((error: Error) => {
    throw new InputError(error.message);
  });
  if (!painter.faults.length) return painter;
  throw new InputError(`${painter.faults.map(({ message }) => message).join('; ')}.`);
}

async function readConfig(file: string, warn: Warn): Promise<CardDesign> {
  try {
    const { default: design } = await import(pathToFileURL(resolve(file)).href);
    if (!isRecord(design)) throw new Error('its default export is not an object');
    checkDesign(design);
    for (const name of Object.keys(design).filter((name) => !CONFIG_OPTIONS.includes(name)))
      warn(`--config ${file} has no option \`${name}\`. It takes ${CONFIG_OPTIONS.join(', ')}`);
    return design;
  } catch (error) {
    throw new InputError(`--config ${file}: ${causeOf(error)}.`);
  }
}
