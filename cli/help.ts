export const HELP = `Usage: ngx-seo-head <command> <folder | URL> [options]

Commands:
  audit     Check the head of every page, and the links between pages
  sitemap   Write sitemap.xml and robots.txt from the pages' own heads
  images    Draw the social cards that the pages of a prerendered build name
  snapshot  Give each page of an app with no server rendering a file with its head

Each reads a build's folder. The first two also crawl a running server by its links,
as a crawler without JavaScript would. Add --help to a command for its options.
`;

const SHARED = `  --site-url URL       The public address that the folder or server stands for.
                       Without it, it is read from the pages' canonicals.
  --exclude PATTERN    Neither read nor list these paths, such as '/account/**' or
                       '/items/:id/print', in each language. May be repeated.
  --ignore-robots      Also crawl what robots.txt disallows, as on a staging server
  --trailing-slash     Read a folder as a host serves it that redirects /a to /a/

Bounds of a crawl:
  --max-pages N        Pages to read (10000)
  --max-time SECONDS   Time for the whole crawl (600)
  --timeout SECONDS    Time for one request (10)
  --concurrency N      Requests at a time (6)
`;

export const AUDIT_HELP = `Usage: ngx-seo-head audit <folder | URL> [options]

Options:
  --json               Print { pages, findings: [{ rule, severity, url, message }] },
                       and for a build with a server, unchecked: { links, images }
  --static             Read a build that has a server as a host would that serves only
                       its files, and report the routes and cards that they lack
  --ignore RULE        Leave a rule out. May be repeated, or list rules with commas.
  --fail-on SEVERITY   The mildest finding that fails: error (default), warning or hint
${SHARED}
Exits with 0 when clean, 1 on findings that fail, 2 on a wrong call or unreadable input.
`;

export const SITEMAP_HELP = `Usage: ngx-seo-head sitemap <folder | URL> [options]

Lists the indexable, self-canonical pages in sitemap.xml, and names it in robots.txt.
Says which pages it left out, and why.

Options:
  --out FOLDER         Where to write: by default the folder, or for a URL the current one
  --json               Print { listed, files, leftOut: [{ url, reason, detail }], problems }
${SHARED}
Exits with 0 when written, 1 when the site could not be read whole and nothing was written,
2 on a wrong call or unreadable input.
`;

export const IMAGES_HELP = `Usage: ngx-seo-head images <folder> [options]

Draws the card of each page to which withSocialImages() gave one, into the folder.
Needs the package @takumi-rs/core.

Options:
  --color COLOR        The cards' colour, in any CSS spelling
  --logo FILE          A PNG, JPEG, WebP or SVG file
  --font FILE          A font for other scripts than Latin, Greek and Cyrillic.
                       May be repeated.
  --config FILE        A module whose default export is { color, logo, fonts, template }
  --site-url URL       The public address that the folder stands for
  --exclude PATTERN    Leave these paths out, such as '/account/**'. May be repeated.

Exits with 0 when all were drawn, 1 when one was not or no page names a card,
2 on a wrong call, unreadable input, or a colour, logo or font that can't be used.
`;

export const SNAPSHOT_HELP = `Usage: ngx-seo-head snapshot <folder> --site-url URL [options]

Opens the built app in a browser, follows its links, and writes <path>/index.html for each
page: the build's index.html with that page's head. Needs the package playwright-core, and
Chrome or Chromium.

Options:
  --site-url URL       The public address of the site. The app runs as if it were there.
  --routes FILE        Further paths to start from, one on each line
  --backend URL        Gets the app's requests to its own origin that no file answers
  --browser PATH       The Chrome or Chromium program to use
  --exclude PATTERN    Leave these paths out, such as '/account/**'. May be repeated.
  --json               Print { pages, redirects, leftOut, warnings, problems }

Limits:
  --max-pages N        Pages to open (10000)
  --max-time SECONDS   Time for all pages (600)
  --timeout SECONDS    Time for one page (10)
  --concurrency N      Pages at a time (6)

Exits with 0 when all were written, 1 when a page failed or a limit was reached,
2 on a wrong call, a folder that is no build, or a missing browser.
`;
