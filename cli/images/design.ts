import { isRecord } from 'ngx-seo-head/internal';
import { causeOf } from 'ngx-seo-head/internal/site';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CardDesign } from '../../images/options';
import { checkDesign, openPainter, type Painter } from '../../images/painter';
import { InputError } from '../terminal';

const TEMPLATE_TIME = { seconds: 10, name: "a template's limit" };

export interface DesignFlags {
  config?: string;
  color?: string;
  logo?: string;
  font?: string[];
}

/** The design of `--config`, with the flags laid over it. */
export async function readDesign({ config, color, logo, font }: DesignFlags): Promise<CardDesign> {
  const base = config ? await readConfig(config) : {};
  return {
    ...base,
    color: color ?? base.color,
    logo: logo ?? base.logo,
    fonts: [...(base.fonts ?? []), ...(font ?? [])],
  };
}

/** A build must not ship cards that lack a part of their design, so any fault ends the command. */
export async function painterOf(design: CardDesign): Promise<Painter> {
  const painter = await openPainter(design, TEMPLATE_TIME).catch((error: Error) => {
    throw new InputError(error.message);
  });
  if (!painter.faults.length) return painter;
  throw new InputError(`${painter.faults.map(({ message }) => message).join('; ')}.`);
}

async function readConfig(file: string): Promise<CardDesign> {
  try {
    const { default: design } = await import(pathToFileURL(resolve(file)).href);
    if (!isRecord(design)) throw new Error('its default export is no object');
    checkDesign(design);
    return design;
  } catch (error) {
    throw new InputError(`--config ${file}: ${causeOf(error)}.`);
  }
}
