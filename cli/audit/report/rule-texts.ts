import type { SiteFinding } from '../site-rules';

/** Each rule for a reader with no terminal: what is wrong, and then why it matters and what helps. */
export const RULE_TEXTS: Record<SiteFinding['rule'], [heading: string, explanation: string]> = {
  'title-missing': [
    'No title',
    'The title is the headline of a search result. Without one, search engines make up their own. Give each page a title that says what is on it.',
  ],
  'title-length': [
    'Long title',
    'Search results cut a title off at about 60 characters. Shorten it, or put the words that matter first.',
  ],
  'title-duplicate': [
    'Pages share a title',
    'People and search engines can’t tell these pages apart, so they compete with each other. Give each its own title.',
  ],
  'title-repeated': [
    'A name is twice in the title',
    'A title such as “Blog | Shop | Shop” looks like a mistake and wastes room. Usually the site’s name is added in two places.',
  ],
  'description-missing': [
    'No description',
    'The description is the text under the headline in a search result. Without one, search engines pick some text from the page. Write a sentence or two.',
  ],
  'description-length': [
    'Long description',
    'Search results cut a description off at about 165 characters. Shorten it, or put the words that matter first.',
  ],
  'description-duplicate': [
    'Pages share a description',
    'Search engines often set aside a description that many pages use. Write one for each page.',
  ],
  'text-markup': [
    'Code shows in the text',
    'HTML code in a title or description is shown to people as it is written. Use plain text.',
  ],
  'text-invisible': [
    'Invisible characters in the text',
    'The text holds characters that can’t be seen, often from an editor’s preview mode. They can garble a search result. Remove them.',
  ],
  'value-placeholder': [
    'A placeholder instead of a value',
    'A word such as “undefined” stands where text or a part of an address should be. Some of the page’s data was missing when it was made.',
  ],
  'value-invalid': [
    'A value has the wrong form',
    'Social sites ignore an account name, or a file’s size or type, that is not written as they expect.',
  ],
  'date-invalid': [
    'A date can’t be read',
    'Search engines read dates in the form 2025-03-31. They may ignore or misread any other.',
  ],
  'locale-invalid': [
    'Unknown language code',
    'Social sites can’t tell which language the page is in. Use a standard code, such as en_GB.',
  ],
  'locale-mismatch': [
    'The page names two languages',
    'It tells browsers one language and social sites another. One of the two is wrong.',
  ],
  'url-malformed': [
    'A garbled address',
    'An address was put together wrongly, for example with the site’s name in it twice, so it leads nowhere.',
  ],
  'url-relative': [
    'An incomplete address',
    'Search engines and social sites need a full address here, one that begins with https:// and the site’s name.',
  ],
  'url-local': [
    'An address on a developer’s computer',
    'The page names “localhost”, which nobody else can reach. It should name the public site.',
  ],
  'canonical-conflict': [
    'Mixed signals about the main address',
    'A page’s canonical link tells search engines which address to list it under. This one contradicts something else on the page, so they may choose another.',
  ],
  'canonical-inherited': [
    'Another page’s main address',
    'The page gives another page’s address as its own (its canonical link), so search engines may list that one in its place.',
  ],
  'canonical-broken': [
    'The main address doesn’t work',
    'The page’s canonical link asks search engines to list the page under an address that is missing, has moved or is hidden. The page may not be listed at all.',
  ],
  'canonical-foreign': [
    'The main address is on another site',
    'The pages’ canonical links ask search engines to list another site in place of this one. Often that is the content system’s own address, left in by mistake.',
  ],
  'robots-invalid': [
    'An unclear instruction to search engines',
    'An instruction such as “noindex” is misspelt or contradicts another, so it may not be followed.',
  ],
  'hreflang-code': [
    'A translation has an unknown language code',
    'Google ignores a link to a translation whose code it doesn’t accept, and may show people the wrong language.',
  ],
  'hreflang-no-self': [
    'The page is not in its own list of languages',
    'A page’s list of translations must include the page itself, or search engines may ignore the list.',
  ],
  'hreflang-no-return': [
    'A translation is missing or doesn’t link back',
    'Search engines pair two translations only if both can be listed and each names the other. Otherwise people may be shown the wrong language.',
  ],
  'image-missing': [
    'No image for sharing',
    'A link to the page is shown without a picture in chats and on social sites, where it is easy to overlook.',
  ],
  'image-unsupported': [
    'Social sites can’t show this kind of image',
    'Use a JPEG or PNG file that has an address of its own.',
  ],
  'image-broken': [
    'The image for sharing is missing',
    'Its address gives no image, so shared links have no picture. Restore the file, or correct the address.',
  ],
  'image-blocked': [
    'Social sites may not fetch the image',
    'The site’s robots.txt file keeps them away from it, so shared links have no picture.',
  ],
  'twitter-card-invalid': [
    'Unknown kind of preview for X',
    'X doesn’t know the kind of preview that the page asks for, and may show a bare link.',
  ],
  'json-ld-invalid': [
    'Structured data can’t be read',
    'Structured data gives search results their prices, ratings and dates. This block is broken, so all of it is ignored.',
  ],
  'schema-required': [
    'Structured data is incomplete',
    'Google shows extras such as a price or a rating only if certain facts are given, and one of them is missing.',
  ],
  'reference-dangling': [
    'Structured data refers to something missing',
    'It mentions an item, such as the publisher, that no page of the site describes.',
  ],
  'field-unknown': [
    'A misspelt setting',
    'The app sets something under a name that isn’t known, so it has no effect.',
  ],
  'page-unreadable': [
    'The page could not be read',
    'It failed, took too long or redirected in a circle, so it was not checked. Search engines drop pages that keep failing.',
  ],
  'crawl-incomplete': [
    'Not all of the site was read',
    'The audit stopped short of the whole site. The pages that it didn’t read may have problems that are not in this report.',
  ],
  'root-mismatch': [
    'The site is built for another address',
    'The pages expect to be in a different folder than the one they are published in, so their links and files may not be found.',
  ],
  'encoding-invalid': [
    'Letters may be garbled',
    'The page doesn’t say clearly how its text is stored, so accents and other scripts may show as wrong characters.',
  ],
  'shell-only': [
    'The page arrives empty',
    'Its title and content appear only once a browser has run the app. Social sites and many search engines never see them.',
  ],
  'head-cut': [
    'Google stops reading too early',
    'Something misplaced near the top of the page, such as a tracking image, makes Google miss the information after it.',
  ],
  'tag-duplicate': [
    'Something is stated twice',
    'A tag that a page should have once is there twice. Search engines and social sites may use either.',
  ],
  'tag-empty': [
    'An address is left blank',
    'A tag that should hold an address has none. Fill it in, or remove the tag.',
  ],
  'trailing-slash': [
    'Addresses differ by their closing slash',
    'The site names its pages one way, and the server redirects them to the other. Search engines are sent back and forth between the two.',
  ],
  'link-broken': [
    'Broken link',
    'A link leads to a page that doesn’t exist, which is a dead end for visitors and search engines. Correct the link, or redirect the old address.',
  ],
  'page-orphan': [
    'Nothing links to the page',
    'Visitors can’t get to it from the rest of the site, and search engines take it to be unimportant. Link to it from a related page.',
  ],
  'noindex-blocked': [
    'Search engines can’t see that the page is hidden',
    'It asks not to be listed, but the site’s robots.txt file keeps search engines from reading that. Its address may still be listed.',
  ],
  'sitemap-unreadable': [
    'The sitemap can’t be read',
    'The sitemap is the list of pages that a site gives to search engines. Without it, they find new pages later.',
  ],
  'sitemap-gone': [
    'The sitemap lists a missing page',
    'Search engines are sent to a page that doesn’t exist. Take it off the list, or bring it back.',
  ],
  'sitemap-noindex': [
    'The sitemap lists a hidden page',
    'The sitemap asks search engines to list a page that itself asks not to be. One of the two is wrong.',
  ],
  'sitemap-blocked': [
    'The sitemap lists a blocked page',
    'The sitemap asks search engines to list a page that the site’s robots.txt file forbids them to read.',
  ],
  'sitemap-redirected': [
    'The sitemap lists an old address',
    'The page has moved. The sitemap should give its new address.',
  ],
  'sitemap-not-canonical': [
    'The sitemap lists a second address',
    'The page names another address as its main one. The sitemap should give that one.',
  ],
  'sitemap-missing': [
    'A page is not in the sitemap',
    'Search engines may find the page late, or not at all. Add it to the list.',
  ],
  'site-hidden': [
    'The whole site is hidden from search',
    'No page may be listed by search engines. That is right for a test site, but a public site would drop out of search results.',
  ],
  'site-exposed': [
    'The test site is not marked as hidden',
    'Its pages don’t tell search engines to stay away. Any that they can reach may show up in search results, and compete with the real site. A password keeps them out only for as long as it is in place.',
  ],
  'content-missing': [
    'The page arrives without its text',
    'Its text is added later, in the visitor’s browser. Google may see it late or never, and most other search engines don’t see it at all. The server should send the page with its text.',
  ],
  'content-lost': [
    'A page has lost its content',
    'In the earlier release it arrived with its text, and now it arrives nearly empty. It may still look right in a browser, but search engines are likely to drop it.',
  ],
  'soft-404': [
    'Addresses that don’t exist look like pages',
    'The site answers a made-up address as if all were well. Search engines then waste their visits, and a removed page or a wrong link goes unnoticed. It should answer “not found”.',
  ],
  'proxy-shell': [
    'Pages may arrive empty once the site is live',
    'Most live sites get their visitors through another server, such as a delivery network (CDN). This one then sends an empty page. A developer can mend that with one setting.',
  ],
  'page-too-large': [
    'The page is too large for Google',
    'Google reads only the first 2 MB of a page’s code, and misses any text and links after that.',
  ],
  'robots-unreadable': [
    'The rules for search engines are missing',
    'Where search engines look for the site’s robots.txt file, they get a web page. They learn neither what to leave out nor where the sitemap is.',
  ],
  'script-blocked': [
    'Google may not load the site’s code',
    'The site’s robots.txt file keeps Google from scripts or styles that its pages need, so Google doesn’t see them as visitors do.',
  ],
  'link-uncrawlable': [
    'A link that search engines can’t follow',
    'It works for a visitor who clicks, but has no address in it. If nothing else links to its page, that page is not found.',
  ],
  'link-redirected': [
    'A link takes a detour',
    'It leads to an address that forwards to another. That works, but a direct link is faster for visitors and clearer to search engines.',
  ],
  'page-lost': [
    'A page is gone',
    'It was in the earlier release, and its address no longer works. Its place in search results and all links to it will be lost. Bring it back, or redirect its address to the page that replaces it.',
  ],
  'page-hidden': [
    'A page is now hidden from search',
    'Search engines could list it in the earlier release. Now it turns them away or names another page in its place, so it will drop out of search results.',
  ],
  'redirect-weak': [
    'A redirect may lose the page’s ranking',
    'The old address forwards to another only temporarily, or to the home page. A permanent redirect to the matching new page passes its ranking on.',
  ],
  'tag-lost': [
    'A page lost some of its information',
    'A description, an image, a translation or structured data was there in the earlier release, and is gone. The page will look poorer in search results or when shared.',
  ],
  'tag-changed': [
    'A title or description changed',
    'It differs from the earlier release. That is fine if it was meant.',
  ],
};
