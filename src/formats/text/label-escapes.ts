import { decodePercent, tidyLabel } from '../../otp/link-parts.ts';
import { decodeEntities } from '../entities.ts';

/** Takes off the second layer of escapes, percent or HTML, that some services put on a label. */
function unescapeAgain(escaped: string): string {
  const once = decodePercent(escaped);
  const twice = /%(?:20|3a|40|2b|26|[c-f][\da-f]%[89ab][\da-f])/i.test(once)
    ? decodePercent(once)
    : once;
  const plain = decodeEntities(twice);
  return plain === once ? escaped : encodeURIComponent(tidyLabel(plain));
}

export function withLabelsUnescaped(link: string): string {
  return link
    .replace(
      /^([\w-]+:\/\/\w+\/)([^?]+)/,
      (_, start: string, label: string) => start + unescapeAgain(label),
    )
    .replace(
      /([?&;]issuer=)((?:[^&]|&(?:amp|#0*39|#x27|apos|quot);(?![\w-]+=))+)/i,
      (_, start: string, issuer: string) => start + unescapeAgain(issuer.replaceAll('+', '%20')),
    );
}
