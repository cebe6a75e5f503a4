import {
  CARD_IMAGE_STYLES,
  OPEN_GRAPH_STYLES,
  SEARCH_STYLES,
} from '../../../devtools/previews/look';
import { THEME } from '../../../devtools/shared/theme';

/** The inspector gives each preview a shadow root. Here, nesting keeps their styles apart. */
const PREVIEWS = `
  .search-result { ${SEARCH_STYLES} }
  .link-preview { ${OPEN_GRAPH_STYLES} }
  ngx-seo-card-image { display: block; position: relative; ${CARD_IMAGE_STYLES} }
  ngx-seo-card-image .blank ~ img { opacity: 0; }
`;

const PAGE = `
  html { color-scheme: light dark; background: light-dark(#f6f7f9, #121317); -webkit-text-size-adjust: 100%; }
  body.root { box-sizing: border-box; max-width: 1080px; margin: 0 auto; padding: 28px 24px; font-size: 15px; overflow-wrap: anywhere; }
  [hidden] { display: none !important; }
  [tabindex='-1'] { scroll-margin-top: 16px; }
  h1 { margin: 0; font-size: 28px; line-height: 1.25; letter-spacing: -0.01em; }
  h2 { margin: 28px 0 10px; font-size: 20px; font-weight: 650; }
  h3 { font-size: 16px; font-weight: 600; }
  a { color: var(--accent); text-underline-offset: 2px; }
  header p, footer, #matches, #pages-note, .scope { color: var(--muted); }
  header p { margin: 4px 0 20px; }
  footer { margin-top: 36px; font-size: 13px; }
  button, input, select { min-height: 38px; padding: 6px 12px; border: 1px solid var(--muted); border-radius: 8px; background: var(--surface); color: inherit; font: inherit; }
  button { border-color: var(--line); color: var(--accent); font-weight: 600; }
  button:hover { background: var(--raised); }
  ::placeholder { color: var(--muted); }
  .good { --tone: var(--good); }
  .verdict, .totals li, .worst-first, .outcomes li, .rules, .not-checked, .entry { border: 1px solid var(--line); border-radius: 12px; background: var(--surface); }
  .badge { flex: none; padding: 1px 9px; border-radius: 10px; background: color-mix(in srgb, var(--tone, var(--muted)) 12%, var(--surface)); color: var(--tone, var(--muted)); font-size: 12px; font-weight: 600; line-height: 20px; }
  .badge::first-letter { text-transform: uppercase; }
  .heading { display: flex; flex-wrap: wrap; align-items: baseline; gap: 4px 10px; }
`;

const OVERVIEW = `
  .verdict { padding: 16px 20px; border-color: color-mix(in srgb, var(--tone) 40%, var(--surface)); background: color-mix(in srgb, var(--tone) 8%, var(--surface)); }
  .verdict h2 { margin: 0 0 2px; color: var(--tone); font-size: 22px; }
  .first { margin-bottom: 4px; font-size: 17px; font-weight: 600; }
  .first span { white-space: nowrap; }
  .totals { display: grid; grid-template-columns: repeat(4, 1fr); gap: 12px; margin-top: 12px; }
  .totals li, .outcomes li { padding: 12px 16px; }
  .totals b, .outcomes b { display: block; color: var(--tone, inherit); font-size: 16px; font-weight: 650; }
  .totals span, .outcomes span { display: block; color: var(--muted); font-size: 13px; }
  .worst-first { margin: 0; padding: 2px 20px; list-style: none; }
  .worst-first li { display: grid; grid-template-columns: 76px minmax(0, 1fr) auto; align-items: baseline; gap: 10px; padding: 8px 0; }
  .worst-first li + li, .rules > li + li { border-top: 1px solid var(--line); }
  .worst-first b { font-weight: 600; font-variant-numeric: tabular-nums; }
  .outcomes { display: grid; grid-template-columns: repeat(auto-fit, minmax(112px, 1fr)); gap: 8px; }
  .outcomes li { display: grid; align-content: end; padding: 10px 12px 6px; }
  .outcomes button, .rule button { min-height: 28px; padding: 0; border: 0; background: none; font-size: 14px; font-weight: 400; text-align: left; text-decoration: underline; text-underline-offset: 2px; }
  .not-checked { padding: 14px 20px 14px 38px; list-style: disc; }
  .not-checked li + li { margin-top: 6px; }
`;

const FINDINGS = `
  .rules > li { padding: 14px 20px 10px; }
  .rule > p { max-width: 90ch; margin: 4px 0; }
  .rule .heading code { margin-left: auto; color: var(--muted); }
  .rule button { float: right; }
  summary { width: fit-content; padding: 4px 0; color: var(--accent); font-size: 14px; cursor: pointer; }
  .places { clear: both; font-size: 14px; }
  .places > div { margin: 8px 0; padding-left: 12px; border-left: 2px solid var(--line); }
  .places ul { columns: 300px; font: 12px/20px var(--mono); }
  .places code ~ p { color: var(--muted); }
  @media screen {
    .places { max-height: 70vh; margin-bottom: 6px; overflow-y: auto; }
    details:not([open]) + .places, .filter-note, #printout { display: none; }
  }
`;

const PAGES = `
  #filters { display: flex; flex-wrap: wrap; gap: 10px 12px; }
  #filters div { flex: 1 1 140px; min-width: 0; }
  #filters .query { flex: 2 1 240px; }
  #filters input, #filters select { width: 100%; height: 38px; font-size: 16px; text-overflow: ellipsis; }
  label, h4, figcaption { display: block; margin: 0 0 6px; color: var(--muted); font-size: 13px; font-weight: 600; }
  .matches { display: flex; align-items: center; justify-content: space-between; gap: 12px; min-height: 54px; }
  .entry { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; margin-bottom: 14px; padding: 16px 20px 20px; }
  @media screen { .entry { content-visibility: auto; contain-intrinsic-block-size: auto 420px; } }
  .entry h3 a { color: inherit; text-decoration-color: var(--line); }
  .findings { display: grid; gap: 8px; font-size: 14px; }
  .findings li { display: grid; grid-template-columns: 76px minmax(0, 1fr); align-items: baseline; gap: 10px; }
  .findings .badge, .worst-first .badge { padding-inline: 0; text-align: center; }
  .findings b { display: block; font-weight: 600; }
  .history { font-size: 14px; }
  .search-result .unlisted { display: grid; gap: 6px; border-style: dashed; color: var(--muted); }
  .scope { margin-bottom: 12px; }
  .release { padding-top: 12px; border-top: 1px solid var(--line); }
  h4 { color: var(--text); font-size: 15px; }
  figure { margin: 0; }
  .previews { display: grid; grid-template-columns: minmax(0, 634px) minmax(260px, 1fr); gap: 16px; }
  .facts { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 3px 16px; margin-top: 12px; font-size: 13px; }
  .facts dt { color: var(--muted); }
  #more { display: block; margin: 0 auto; }
`;

const NARROW = `
  @media screen and (max-width: 720px) {
    body.root { padding: 24px 12px; }
    h1 { font-size: 22px; }
    .totals { grid-template-columns: 1fr 1fr; gap: 8px; }
    .verdict, .totals li, .worst-first, .rules > li, .entry { padding-inline: 12px; }
    .totals b, .outcomes b { font-size: 14px; }
    .rule button { float: none; }
    .rule .heading code { margin-left: 0; }
    .previews { grid-template-columns: minmax(0, 1fr); }
  }
`;

const PRINT = `
  @page { margin: 14mm; }
  @media print {
    html, body.root, .root { color-scheme: light; }
    html { background: none; }
    body.root { max-width: none; padding: 0; font-size: 12px; }
    #filters, #entries, .matches, button, details, .filter-note:empty { display: none !important; }
    a { color: inherit; text-decoration: none; }
    h2 { margin: 18px 0 8px; font-size: 16px; }
    h3 { font-size: 14px; }
    h2, .heading, .rule > p, .many > p:last-of-type, .scope { break-after: avoid; }
    .verdict, .totals, .outcomes, .heading, .rule > p, .places > div:not(.many), .places li, tr { break-inside: avoid; }
    .filter-note, header .filter-note { margin: 0 0 10px; color: var(--text); font-weight: 600; }
    .totals { grid-template-columns: repeat(4, 1fr); gap: 8px; }
    .outcomes { grid-template-columns: repeat(auto-fit, minmax(76px, 1fr)); }
    .totals li, .outcomes li { padding: 8px; }
    .totals b, .outcomes b { font-size: 12px; }
    .totals span, .outcomes span { font-size: 10px; }
    .worst-first li { padding: 3px 0; }
    .rules { border: 0; }
    .rules > li { padding: 10px 0; }
    .places, .places ul, .places code, table { font-size: 9.5px; line-height: 1.35; }
    .places ul { columns: 260px; }
    .places > div { margin: 3px 0; }
    .places > .many { margin: 8px 0; }
    .many > p:not(:last-of-type), .shared { font-weight: 600; }
    .places code ~ p { display: inline; margin-left: 8px; }
    table { width: 100%; border-collapse: collapse; table-layout: fixed; }
    th, td { padding: 1px 8px 1px 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
    th:first-child { width: 44%; }
  }
`;

export const STYLES = PREVIEWS + THEME + PAGE + OVERVIEW + FINDINGS + PAGES + NARROW + PRINT;
