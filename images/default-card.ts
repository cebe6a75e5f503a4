import { CARD_WIDTH } from 'ngx-seo-head/internal';
import type { CardLayout, CardStyle, SocialCard } from './options';

const MARGIN = 72;
const WIDTH = CARD_WIDTH - 2 * MARGIN;

/** Scripts with marks above and below their letters, or joined letters, can't be set as tightly. */
const NEEDS_ROOM = /[^\P{L}\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}]/u;

/** The site stands on a pale band, where any logo shows. X lays its own label over the lower edge. */
export function defaultCard(card: SocialCard): CardLayout {
  return {
    type: 'container',
    style: { flexDirection: 'column', backgroundColor: '#fff' },
    children: [masthead(card), body(card)],
  };
}

function masthead({ logo, siteName, host }: SocialCard): CardLayout {
  const line = (text: string, width: number, style: CardStyle): CardLayout => ({
    type: 'text',
    text,
    style: { lineHeight: 1.2, ...style },
    fit: { width, height: 60, minFontSize: 20 },
  });
  const name = { fontSize: 36, fontWeight: 700, color: '#16181d', letterSpacing: '-0.01em' };
  return {
    type: 'container',
    style: {
      height: 128,
      padding: `0 ${MARGIN}px`,
      alignItems: 'center',
      gap: 20,
      backgroundColor: '#faf9f6',
    },
    children: [
      logo && {
        type: 'image',
        src: logo,
        style: { height: 64, maxWidth: 220, objectFit: 'contain', flexShrink: 0 },
      },
      siteName ? line(siteName, logo ? 460 : 680, name) : line(host, 800, name),
      { type: 'container', style: { flexGrow: 1 } },
      siteName && line(host, 336, { fontSize: 26, fontWeight: 500, color: '#5b616b' }),
    ],
  };
}

function body({ title, description, color, textColor, dir }: SocialCard): CardLayout {
  const ring = (size: number): CardLayout => ({
    type: 'container',
    style: {
      position: 'absolute',
      [dir === 'rtl' ? 'left' : 'right']: -size / 2,
      bottom: -size / 2,
      width: size,
      height: size,
      borderRadius: size,
      backgroundColor: `${textColor}0a`,
    },
  });
  return {
    type: 'container',
    style: {
      position: 'relative',
      flexGrow: 1,
      flexDirection: 'column',
      justifyContent: 'center',
      alignItems: 'flex-start',
      gap: 22,
      padding: `0 ${MARGIN}px 16px`,
      backgroundColor: color,
      color: textColor,
    },
    children: [
      ring(880),
      ring(520),
      {
        type: 'text',
        text: title,
        style: {
          fontSize: title.length > 24 ? 76 : 104,
          fontWeight: 700,
          ...(NEEDS_ROOM.test(title)
            ? { lineHeight: 1.4 }
            : { lineHeight: 1.14, letterSpacing: '-0.02em' }),
          textWrap: 'balance',
        },
        fit: { width: WIDTH, height: description ? 262 : 370, minFontSize: 32 },
      },
      description && {
        type: 'text',
        text: description,
        style: { fontSize: 32, lineHeight: 1.38, color: `${textColor}e0` },
        fit: { width: WIDTH, height: 122, minFontSize: 22 },
      },
    ],
  };
}
