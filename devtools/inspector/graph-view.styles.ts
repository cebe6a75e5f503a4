export const GRAPH_STYLES = `
  .root { container-type: inline-size; }
  .summary { margin-bottom: 12px; color: var(--muted); font-size: 13px; }
  .summary b { color: var(--warning); font-weight: 600; }
  .node { padding: 10px 12px; border: 1px solid var(--line); border-radius: 10px; overflow-wrap: anywhere; }
  .node + .node { margin-top: 8px; }
  .node:has(h3:focus) { border-color: var(--accent); }
  .heading { display: flex; flex-wrap: wrap; align-items: baseline; gap: 2px 6px; }
  h3 { margin-right: auto; border-radius: 2px; }
  h3 b { margin-right: 2px; font-weight: 600; }
  .id { display: block; color: var(--muted); }
  .source, .mark { padding: 0 7px; border-radius: 5px; background: var(--raised); color: var(--muted); font-size: 12px; }
  dl { margin-top: 6px; padding-top: 6px; border-top: 1px solid var(--line); }
  .link { display: grid; grid-template-columns: 148px minmax(0, 1fr); gap: 0 12px; font-size: 13px; line-height: 24px; }
  dt { color: var(--muted); font: 12px/24px var(--mono); }
  dd { display: grid; grid-template-columns: 16px minmax(0, 1fr); gap: 6px; }
  dd svg { margin-top: 4px; color: var(--tone, var(--muted)); }
  button { border-radius: 2px; color: var(--accent); text-align: left; text-decoration: underline; text-underline-offset: 3px; }
  .mark { display: inline-block; line-height: 20px; }
  .warning code { color: var(--tone); }
  .warning .mark { background: color-mix(in srgb, var(--tone) 12%, var(--surface)); color: var(--tone); font-weight: 600; }
  @container (width < 440px) {
    .link { grid-template-columns: minmax(0, 1fr); }
  }
`;
