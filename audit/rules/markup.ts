import { quote, type Rule } from '../page';

/** Code and prose use `<` and `&` too, so each of these asks for more than the character. */
const SIGNS = [
  // A closing tag, a line break or a comment.
  /<\/[a-z][a-z\d:-]{0,30}>|<br ?\/?>|<hr ?\/>|<!--/i,
  // A tag with an attribute.
  /<[a-z][a-z\d]{0,9} [a-z-]{2,30}=["'\w/#]/i,
  // An excerpt that was cut before its closing tag. `Box<b>` is a type, and `the <p> tag` is prose.
  /(?<!\w)<(?:p|div|span|b|i|u|em|strong|small|mark|code|h[1-6]|[ou]l|li|blockquote)>(?=[\p{L}\p{N}<])|^<(?:p|div)> (?=\p{Lu})/u,
  /&#(?:\d{1,7}|x[\da-f]{1,6});/i,
  // Only real names, as `R&D;` and `Tom&Jerry;` are none.
  /&(?:amp|lt|gt|quot|apos|(?:nb|en|em|thin)sp|shy|zwn?j|lrm|rlm|[nm]dash|hellip|[lrsb][sdb]quo|[lr]s?aquo|bull|middot|copy|reg|trade|euro|pound|yen|cent|deg|times|divide|minus|plusmn|micro|sect|para|frac\d\d|sup\d|[lrud]arr|iexcl|iquest|[a-z](?:acute|grave|circ|uml|tilde|cedil|ring|slash|caron)|(?:sz|ae|oe)lig);/i,
];

/** More texts than a usual head has. To compare thousands with each other would take seconds. */
const MAX_COMPARED = 20;

export const textMarkup: Rule = {
  severity: 'warning',
  check({ title, meta }, report) {
    const texts = meta(
      'description',
      'og:title',
      'og:description',
      'og:site_name',
      'og:image:alt',
      'twitter:title',
      'twitter:description',
      'twitter:image:alt',
    );
    // A text is told of once, though the cards repeat it and a template may have shaped the title.
    const told: string[] = [];
    for (const tag of title ? [title, ...texts] : texts) {
      if (told.some((text) => text.includes(tag.value))) continue;
      if (!SIGNS.some((sign) => sign.test(tag.value))) continue;
      if (told.length < MAX_COMPARED) told.push(tag.value);
      report(
        `${quote(tag.value)} contains HTML tags or entities, which will be shown literally. Use plain text.`,
        tag,
      );
    }
  },
};
