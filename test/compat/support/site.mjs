/** The title of the app's `index.html`, from which `ng add` makes the default title and template. */
export const SITE_TITLE = String.raw`Ann's "$&" \ Lamps`;
