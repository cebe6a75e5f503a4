import {
  isAboutPage,
  isSet,
  put,
  rankOf,
  Tier,
  withFallbacks,
  type Layer,
  type Origin,
  type Site,
  type Tag,
} from 'ngx-seo-head/internal';

/** What other code, such as `Title`, `Meta` or a `TitleStrategy`, has made of one key. */
export interface Edit {
  key: string;
  /** None, where it has only removed elements. */
  tags: Tag[];
}

/** What other code has said, as a source among the others. */
export class Edits {
  /** From before the first navigation. A fresh render of any URL has these, so they last. */
  readonly ofSite: Layer = new Map();
  readonly ofPage: Layer = new Map();
  readonly siteOrigin: Origin = otherCode();
  /** Its rank follows from the page, and is set each time the sources are ranked. */
  readonly pageOrigin: Origin = otherCode();

  note({ key, tags }: Edit, isBeforePages: boolean): void {
    // A theme colour that the app has set for all pages is changed for all pages.
    const isSiteWide = isBeforePages || (this.ofSite.has(key) && !isAboutPage(key));
    const layer = isSiteWide ? this.ofSite : this.ofPage;
    if (tags.length)
      put(layer, key, { tags, origin: isSiteWide ? this.siteOrigin : this.pageOrigin });
    else if (!layer.delete(key)) this.ofSite.delete(key);
  }

  /**
   * Gives the site's and the page's edits that compete with another layer. The rest stay in the
   * head as other code left them, as a favicon or a style sheet should.
   */
  contested(layers: Layer[]): Layer[] {
    return [this.ofSite, this.ofPage].map((edits) => {
      const competes = (key: string): boolean =>
        (this.ofSite.has(key) && (isAboutPage(key) || key.startsWith('meta:'))) ||
        layers.some((layer) => layer.has(key) && (isSet(layer.get(key)) || isAboutPage(key)));
      return edits.size ? new Map([...edits].filter(([key]) => competes(key))) : edits;
    });
  }

  /** The title that other code gave this page, with the social tags that follow from it. */
  asTitle(site: Site): Layer {
    const group = this.ofPage.get('title');
    const title = group?.tags[0].content;
    return withFallbacks(new Map(group && title ? [['title', { ...group, title }]] : []), site);
  }

  /** Lays the edits over what was derived, which no layer holds. */
  overrideDerived(head: Layer): void {
    for (const edits of [this.ofSite, this.ofPage]) {
      edits.forEach((group, key) => {
        if (head.get(key)?.origin.rank.tier === Tier.Derived) head.set(key, group);
      });
    }
  }
}

function otherCode(): Origin {
  return { name: 'other code', rank: rankOf(Tier.OtherCode), isOtherCode: true };
}
