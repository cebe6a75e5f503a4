import { legacyHookDecode, normalizeEncoding } from '@exodus/bytes/encoding.js';
import sniff from 'html-encoding-sniffer';
import {
  readDocument,
  RobotsTxt,
  type HeaderValues,
  type HtmlDocument,
} from 'ngx-seo-head/internal/site';
import { isUtf8 } from 'node:buffer';

const UNDECLARED = 'undeclared';
const CHARSET = /charset\s*=\s*["']?([\w-]+)/i;

/** Decodes and parses HTML as a browser does: by its byte-order mark, its header, or its meta. */
export function decodeDocument(bytes: Uint8Array, header?: HeaderValues): HtmlDocument {
  return { ...parseBytes(bytes, header), bytes: bytes.length };
}

function parseBytes(bytes: Uint8Array, header?: HeaderValues): HtmlDocument {
  const declared = sniff(bytes, {
    transportLayerEncodingLabel: CHARSET.exec(header?.('content-type')[0] ?? '')?.[1],
    defaultEncoding: UNDECLARED,
  });
  const isUndeclared = declared === UNDECLARED;
  const text = decodeText(bytes, isUndeclared ? 'UTF-8' : declared);
  const document = readDocument(text, header);

  // A browser that meets the charset later begins again. Not every crawler does.
  const late = isUndeclared ? lateCharset(document) : undefined;
  if (late && (late !== 'utf-8' || isUtf8(bytes))) {
    const message = `The page declares its charset, ${late}, only after its first 1,024 bytes. Move that meta to the top of the head.`;
    const again = late === 'utf-8' ? document : readDocument(decodeText(bytes, late), header);
    return { ...again, doubt: { message, isHarmless: true } };
  }
  if ((!isUndeclared && declared !== 'UTF-8') || isUtf8(bytes)) return document;
  const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
  const claim = isUndeclared && !late ? 'declares no charset' : 'declares UTF-8';
  const message = `The page ${claim}, but line ${line} is not UTF-8. Save it as UTF-8, or declare its charset.`;
  return { ...document, doubt: { message } };
}

function lateCharset({ tags }: HtmlDocument): string | undefined {
  for (const { type, attrs } of tags) {
    const stated = /^content-type$/i.test(attrs['http-equiv'])
      ? CHARSET.exec(attrs['content'])?.[1]
      : attrs['charset'];
    const encoding = type === 'meta' && stated && normalizeEncoding(stated);
    // Text that could be read this far is no UTF-16, whatever it says.
    if (encoding) return /^(utf-16|replacement)/.test(encoding) ? 'utf-8' : encoding;
  }
  return undefined;
}

/** A byte-order mark beats the encoding given. */
export function decodeText(bytes: Uint8Array, encoding = 'UTF-8'): string {
  const text = legacyHookDecode(bytes, encoding.toLowerCase());
  if (text.slice(0, 100).includes('\0'))
    throw new Error('it is binary, or UTF-16 with no byte-order mark');
  return text;
}

/** Gives nothing for the web page that a catch-all route answers with. */
export function decodeRobots(bytes: Uint8Array): RobotsTxt | undefined {
  const robots = new RobotsTxt(decodeText(bytes), bytes);
  if (robots.isPage) return undefined;
  const lines = robots.text.split(/\r\n?|\n/);
  const broken = lines.findIndex((line) => /^\s*(dis)?allow\s*:[^#]*\ufffd/i.test(line));
  if (broken >= 0)
    throw new Error(
      `the rule on line ${broken + 1} is not UTF-8, so crawlers can't match it. Save the file as UTF-8`,
    );
  return robots;
}
