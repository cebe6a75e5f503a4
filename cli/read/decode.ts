import { legacyHookDecode } from '@exodus/bytes/encoding.js';
import sniff from 'html-encoding-sniffer';
import { isUtf8 } from 'node:buffer';

export const MAX_BYTES = 10_000_000;
export const TOO_LARGE = 'it is larger than 10 MB';

const UNDECLARED = 'undeclared';

export interface Decoded {
  text: string;
  /** Why some of the text may be wrong. */
  doubt?: string;
}

/** Decodes HTML as a browser does: by its byte-order mark, its header, or its `<meta charset>`. */
export function decodeHtml(bytes: Uint8Array, contentType = ''): Decoded {
  const declared = sniff(bytes, {
    transportLayerEncodingLabel: /charset="?([\w-]+)/i.exec(contentType)?.[1],
    defaultEncoding: UNDECLARED,
  });
  const isUndeclared = declared === UNDECLARED;
  const text = decodeText(bytes, isUndeclared ? 'UTF-8' : declared);
  if (text.slice(0, 100).includes('\0')) {
    throw new Error('it is binary, or UTF-16 with no byte-order mark');
  }
  if ((!isUndeclared && declared !== 'UTF-8') || isUtf8(bytes)) return { text };
  const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
  const claim = isUndeclared ? 'declares no charset in its first 1,024 bytes' : 'says it is UTF-8';
  return { text, doubt: `The page ${claim}, but line ${line} is not UTF-8.` };
}

/** A byte-order mark beats the encoding given. */
export function decodeText(bytes: Uint8Array, encoding = 'UTF-8'): string {
  return legacyHookDecode(bytes, encoding.toLowerCase());
}
