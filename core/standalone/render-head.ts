import { tagToHtml } from '../write/html';
import { resolveHead, type HeadOptions, type HeadSources } from './resolve-head';

/** The options of `renderHead` and `streamHead`. */
export interface RenderOptions extends HeadOptions {
  /** The Content Security Policy nonce, for scripts and styles. */
  nonce?: string | undefined;
}

function renderElements(fields: HeadSources, options: RenderOptions): string[] {
  return resolveHead(fields, options).map((tag) => tagToHtml(tag, options.nonce));
}

/** Returns the HTML that goes inside `<head>`. Takes the same fields as `resolveHead`. */
export function renderHead(fields: HeadSources, options: RenderOptions = {}): string {
  return renderElements(fields, options).join('');
}

/** Returns the HTML of `renderHead` as a stream of UTF-8 bytes, with one chunk for each element. */
export function streamHead(
  fields: HeadSources,
  options: RenderOptions = {},
): ReadableStream<Uint8Array> {
  const elements = renderElements(fields, options);
  const encoder = new TextEncoder();
  return new ReadableStream({
    start(controller): void {
      for (const element of elements) controller.enqueue(encoder.encode(element));
      controller.close();
    },
  });
}
