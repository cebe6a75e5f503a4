// The look of the previews, free of Angular: the audit's HTML report uses it too.

/** The text is 600 px wide at most, in the sizes that the audit's length hints assume. */
export const SEARCH_STYLES = `
  .root { container-type: inline-size; contain-intrinsic-inline-size: 634px; max-width: 634px; }
  .card {
    display: grid;
    gap: 4px;
    padding: 16px;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--surface);
    font-family: Arial, 'Liberation Sans', sans-serif;
  }
  .site { order: -1; display: flex; align-items: center; gap: 12px; margin-bottom: 2px; }
  svg { width: 28px; height: 28px; padding: 5px; border-radius: 50%; background: var(--raised); color: var(--muted); }
  .trail { color: var(--muted); font-size: 12px; word-break: break-all; }
  .title { color: light-dark(#1a0dab, #99c3ff); font-size: 20px; line-height: 28px; }
  .description { --lines: 2; color: light-dark(#474747, #c4c7cc); line-height: 22px; }
  .note { margin-top: 6px; padding-top: 10px; border-top: 1px solid var(--line); color: var(--warning); font-size: 13px; }
  @container (width < 480px) {
    .title { --lines: 2; }
    .description { --lines: 3; }
  }
`;

export const OPEN_GRAPH_STYLES = `
  .root { contain: inline-size; contain-intrinsic-inline-size: 520px; max-width: 520px; }
  .card { overflow: hidden; border: 1px solid var(--line); border-radius: 10px; background: var(--surface); }
  ngx-seo-card-image { aspect-ratio: 1200 / 630; }
  .text { display: grid; gap: 1px; padding: 10px 12px; border-top: 1px solid var(--line); }
  .host { order: -1; color: var(--muted); font-size: 12px; text-transform: uppercase; }
  .title { --lines: 2; font-size: 15px; font-weight: 600; line-height: 1.35; }
  .description { color: var(--muted); font-size: 13px; }
`;

export const CARD_IMAGE_STYLES = `
  :host { position: relative; }
  img, .blank { position: absolute; inset: 0; width: 100%; height: 100%; background: var(--raised); }
  img { object-fit: cover; }
  .blank {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 4px;
    padding: 8px;
    color: var(--tone, var(--muted));
    font-size: 12px;
    text-align: center;
  }
  svg { width: 28px; height: 28px; stroke-width: 1.5; }
`;

/** What stands in a picture's place, in each state. */
export const IMAGE_NOTES = {
  none: 'No image',
  loading: 'Loading the image…',
  loaded: '',
  broken: 'The image did not load',
  overdue: 'The image has not arrived',
};
