export const HELP = `Usage: ngx-seo-head <command> <folder | URL> [options]

Commands:
  audit     Check the head of every page, and the links between pages
  sitemap   Write sitemap.xml and robots.txt from the tags of each page
  images    Generate the cards (link preview images) of a prerendered build
  snapshot  Write an HTML file with each page's head, for an app without SSR

Every command takes a build output folder. audit and sitemap also take the URL of a
running server, and follow its links without running JavaScript.
Add --help to a command for its options. --version prints the version.
`;

const SHARED = `  --site-url URL       The public URL of the site.
                       By default, it is taken from the pages' canonical URLs.
  --exclude PATTERN    Skip these paths, such as "account/**" or
                       "items/:id/print", in each language. May be repeated.
  --ignore-robots      Also crawl what robots.txt disallows, as on a staging server
  --header HEADER      For a URL: send "Name: value" with each request to that origin,
                       as for a password. May be repeated, and is never printed.
  --trailing-slash     For a folder: assume that the host redirects /a to /a/

Crawl limits:
  --max-pages N        Pages to read (default: 10000)
  --max-time SECONDS   Time for the whole crawl (default: 600)
  --timeout SECONDS    Time for one request (default: 10)
  --concurrency N      Requests at a time (default: 6)
`;

export const AUDIT_HELP = `Usage: ngx-seo-head audit <folder | URL> [options]

Options:
  --baseline TARGET    The release to compare with: its folder, its URL, or a file that lists
                       its URLs. Reports the pages, content and tags that this one loses.
  --gone FILE          With --baseline: paths or patterns that were removed on purpose,
                       one per line, or a sitemap or a table. # begins a comment.
  --staging            Fail unless the site is hidden, then check its pages as if it were not
  --html FILE          Also write a report that opens in a browser
  --json               Print { pages, indexable, passed, notChecked, baseline,
                       findings: [{ rule, severity, url, message, instances }] },
                       and for a build with a server, unchecked: { links, images }
  --static             For a build with a server: assume that only its static files are
                       deployed, and report the routes and cards that are missing
  --ignore RULE        Skip a rule. May be repeated, or take a comma-separated list.
  --fail-on SEVERITY   The lowest severity that fails: error (default), warning or hint
${SHARED}
Exit codes: 0 if the audit passed, 1 if a finding is at or above --fail-on, no page was
read, or part of either release could not be read, 2 for invalid arguments or unreadable input.
`;

export const SITEMAP_HELP = `Usage: ngx-seo-head sitemap <folder | URL> [options]

Writes sitemap.xml with every indexable page that is its own canonical, and adds the
sitemap to robots.txt. Reports which pages were left out, and why.

Options:
  --out FOLDER         Where to write (default: <folder>, or for a URL the current folder)
  --json               Print { listed, files, leftOut: [{ url, reason, detail }], problems }
${SHARED}
Exit codes: 0 if written, 1 if part of the site could not be read (nothing is written),
2 for invalid arguments or unreadable input.
`;

export const IMAGES_HELP = `Usage: ngx-seo-head images <folder> [options]

Generates the card (link preview image) of each page that gets one from
withSocialImages(), and writes it into the folder.
Needs the package @takumi-rs/core.

Options:
  --color COLOR        The cards' colour, as any CSS colour
  --logo FILE          A PNG, JPEG, WebP or SVG file
  --font FILE          A font for scripts other than Latin, Greek and Cyrillic.
                       May be repeated.
  --config FILE        A module whose default export is { color, logo, fonts, template }
  --site-url URL       The public URL of the site
  --exclude PATTERN    Leave these paths out, such as "account/**". May be repeated.

Exit codes: 0 if all cards were written, 1 if a card failed or no page has a card,
2 for invalid arguments, unreadable input, or a colour, logo or font that can't be used.
`;

export const SNAPSHOT_HELP = `Usage: ngx-seo-head snapshot <folder> --site-url URL [options]

Opens the built app in a browser, follows its links, and writes <path>/index.html for each
page: the build's index.html with that page's head. Needs the package playwright-core, and
Chrome or Chromium.

Options:
  --site-url URL       The public URL of the site. The app runs as if served from it.
  --routes FILE        Extra paths to start from, one per line. # begins a comment.
  --backend URL        Where to send same-origin requests that match no file, such as /api.
                       A link to a path that it answers itself gets no file.
  --fallback FILE      What the host answers unknown paths with: index.html,
                       index.csr.html or 404.html. By default, it is read from the
                       host's own files, such as _redirects or firebase.json, but not
                       from the settings of nginx, Apache, Caddy or IIS.
  --exact-paths        Also write files for paths with capitals, %28, %29 or %3B.
                       Use it if your host doesn't redirect those.
  --trailing-slash     Assume that the host redirects /a to /a/
  --block URL          Don't send requests that begin with this, as for analytics.
                       May be repeated.
  --browser PATH       The Chrome or Chromium program to use
  --then COMMAND       If all went well, run images or sitemap on the folder, with the same
                       --site-url, --exclude and --trailing-slash. May be repeated.
  --exclude PATTERN    Leave these paths out, such as "account/**". May be repeated.
  --json               Print { pages, redirects, kept, leftOut, warnings, problems }

Limits:
  --max-pages N        Pages to open (default: 10000)
  --max-time SECONDS   Time for all pages (default: 600)
  --timeout SECONDS    Time for one page (default: 10)
  --concurrency N      Pages at a time (default: 6)

A page that times out is tried again alone. One that fails, or that a limit keeps from
being reached, keeps its file from the last run.

Exit codes: 0 if all pages were written, 1 if a page failed or a limit was reached,
2 for invalid arguments, a folder that is not a build, or a missing browser.
`;
