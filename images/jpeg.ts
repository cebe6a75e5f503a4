const SIGNATURE = 'ngx-seo-head';
/** A JPEG comment segment: its marker, its length and its text. */
const COMMENT = Buffer.from([0xff, 0xfe, 0, SIGNATURE.length + 2, ...Buffer.from(SIGNATURE)]);
const QUALITIES = [85, 70, 50, 30];

/** WhatsApp shows no image that is larger. */
export const MAX_CARD_BYTES = 300_000;

/** A JPEG of the best quality that is small enough, with a comment that marks it as a card. */
export async function smallJpeg(
  encode: (quality: number) => Promise<Uint8Array>,
): Promise<Uint8Array<ArrayBuffer>> {
  let card = Buffer.alloc(0);
  for (const quality of QUALITIES) {
    const jpeg = await encode(quality);
    // The comment goes after the JFIF segment, which must come first.
    const at = 4 + jpeg[4] * 256 + jpeg[5];
    card = Buffer.concat([jpeg.subarray(0, at), COMMENT, jpeg.subarray(at)]);
    if (card.length <= MAX_CARD_BYTES) break;
  }
  return card;
}

/** Whether `smallJpeg` made this file. */
export function isDrawnJpeg(file: Buffer): boolean {
  return file.subarray(0, 100).includes(COMMENT);
}
