import { normalUrl } from 'ngx-seo-head/internal';
import { isFailure, NO_SUCH_PAGE, SNAPSHOT_MARK, withoutSlash } from 'ngx-seo-head/internal/site';
import { request } from '../read/request';
import { fileKey } from '../read/addresses';
import type { Build } from './build';

interface Reply {
  status: number;
  /** Equal for two replies that differ only as one handler's would. Nothing, if it is the app. */
  kind: string | undefined;
}

/** Tells which paths are the backend's own, such as a sign-in's. A file would hide them. */
export class Backend {
  /** What it gives a path that it doesn't know. Many guard them all, or have a page for them all. */
  #usual: Promise<Reply | undefined> | undefined;

  constructor(
    private readonly address: URL,
    private readonly build: Build,
    private readonly timeout: number,
  ) {}

  /**
   * The status of the backend's own answer for a public URL, if it has one.
   * @param isRouted The app has a route for it, so it isn't worth waiting for a silent backend.
   */
  async statusOf(url: string, isRouted: boolean): Promise<number | undefined> {
    const usual = await (this.#usual ??= this.#ask(this.build.root + NO_SUCH_PAGE));
    const reply = usual || !isRouted ? await this.#ask(url) : undefined;
    if (!reply?.kind || reply.kind === usual?.kind) return undefined;
    const { status } = reply;
    return status === 404 || status === 410 || isFailure(status) ? undefined : status;
  }

  async #ask(url: string): Promise<Reply | undefined> {
    const { pathname, search } = new URL(url);
    const target = this.address.origin + withoutSlash(this.address.pathname) + pathname + search;
    const answer = await request(target, { timeout: this.timeout, wanted: /html/i }).catch(
      () => undefined,
    );
    if (!answer) return undefined;
    const { status, header, body } = answer;
    const [location] = status >= 300 && status < 400 ? header('location') : [];
    if (location) {
      const to = normalUrl(location, target);
      const path = plainPath(to);
      // To add a slash or to change the host is not to answer.
      const isSamePath = path === plainPath(target) || path === plainPath(url);
      return { status, kind: isSamePath ? undefined : `to ${path.replace(plainPath(url), '')}` };
    }
    if (body && this.#startsApp(Buffer.from(body).toString())) return { status, kind: undefined };
    const [type = ''] = status < 300 ? header('content-type') : [];
    return { status, kind: `${status} ${type.split(';', 1)[0]}` };
  }

  /** It may serve another build than this one, so it is known by the app's root element. */
  #startsApp(html: string): boolean {
    return (
      html.includes(SNAPSHOT_MARK) ||
      this.build.apps.some(({ index: { text } }) => {
        const [, root] = /<(\w+-[\w-]+)[\s>]/.exec(text.slice(text.search(/<body\b/i))) ?? [];
        return root ? html.includes(`<${root}`) : html === text;
      })
    );
  }
}

function plainPath(url: string): string {
  return fileKey(URL.canParse(url) ? new URL(url).pathname : url).toLowerCase();
}
