export const PANEL_STYLES = `
  .panel {
    position: fixed;
    right: 12px;
    bottom: 60px;
    display: flex;
    flex-direction: column;
    width: min(668px, 100% - 24px);
    height: min(600px, 100% - 72px);
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 14px;
    background: var(--surface);
    box-shadow: 0 12px 40px rgb(0 0 0 / 0.22), 0 2px 6px rgb(0 0 0 / 0.1);
  }
  .bar { display: flex; align-items: center; gap: 8px; padding: 12px 10px 2px 16px; }
  .name { flex: 1; display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 10px; min-width: 0; }
  h2 { overflow: hidden; font-size: 15px; font-weight: 600; text-overflow: ellipsis; white-space: nowrap; }
  .path { flex: 1 1 120px; overflow: hidden; color: var(--muted); text-overflow: ellipsis; white-space: nowrap; }
  .close { flex: none; display: grid; place-items: center; width: 30px; height: 30px; border-radius: 7px; color: var(--muted); }
  .close:hover { background: var(--raised); color: var(--text); }

  [role='tablist'] { display: flex; flex-wrap: wrap; padding: 0 6px; border-bottom: 1px solid var(--line); }
  [role='tab'] { position: relative; display: flex; align-items: center; gap: 6px; padding: 10px; border-radius: 8px; color: var(--muted); font-weight: 500; }
  [role='tab']:hover, [aria-selected='true'] { color: var(--text); }
  [aria-selected='true']::after { content: ''; position: absolute; inset: auto 10px -1px; border-top: 2px solid var(--accent); }
  .count { min-width: 20px; padding: 0 6px; border-radius: 10px; background: var(--tone, var(--raised)); font-size: 12px; line-height: 18px; }
  .count:is(.error, .warning, .hint) { color: var(--surface); }
  .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: pre; }
  @media (width < 420px) {
    .bar { gap: 4px; padding-inline: 11px 6px; }
    [role='tab'] { gap: 3px; padding-inline: 5px; font-size: 13px; }
    [aria-selected='true']::after { inset-inline: 5px; }
    .total { display: none; }
  }

  [role='tabpanel'] { flex: 1; padding: 16px; overflow-y: auto; overscroll-behavior: contain; scrollbar-width: thin; border-radius: 0 0 13px 13px; }
  [role^='tab']:focus-visible { outline-offset: -4px; }
`;
