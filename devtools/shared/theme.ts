/** What every shadow root starts from. Sizes are in pixels, as a `rem` follows the app's root. */
export const THEME = `
  :host { display: block; min-width: 0; }
  :host([hidden]) { display: none; }
  .root {
    --surface: light-dark(#ffffff, #1b1d22);
    --raised: light-dark(#f4f5f7, #262930);
    --line: light-dark(#dcdfe4, #3b3f49);
    --text: light-dark(#1c1f26, #e9ebef);
    --muted: light-dark(#596070, #a6adbb);
    --accent: light-dark(#3346c8, #a3b1ff);
    --good: light-dark(#17703c, #72d69a);
    --error: light-dark(#b3261e, #ff9d94);
    --warning: light-dark(#855400, #f2c261);
    --hint: var(--accent);
    --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'Liberation Mono', monospace;

    all: initial;
    display: block;
    direction: ltr;
    visibility: inherit;
    color-scheme: light dark;
    color: var(--text);
    font: 14px/1.45 system-ui, -apple-system, 'Segoe UI', Roboto, 'Noto Sans', sans-serif;
  }
  * { box-sizing: border-box; }
  h2, h3, p, ul, dl, dd { margin: 0; padding: 0; font: inherit; }
  ul { list-style: none; }
  code { font: 12px/20px var(--mono); }
  button { padding: 0; border: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
  svg {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
  .error { --tone: var(--error); }
  .warning { --tone: var(--warning); }
  .hint { --tone: var(--hint); }
  .clamp {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: var(--lines, 1);
    overflow: hidden;
    overflow-wrap: anywhere;
  }
  .root .missing { color: var(--muted); font-style: italic; font-weight: 400; }
`;
