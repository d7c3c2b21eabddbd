import type { Page } from '@playwright/test';
import { button, field } from './app.ts';

const SERVICES = (
  'GitHub,Google,Cloudflare,PayPal,Proton,Stripe,Dropbox,Discord,Reddit,Coinbase,GitLab,Bitwarden,Facebook,Instagram,' +
  'Notion,Figma,DigitalOcean,Twitch,Shopify,Société Générale,Ölmühle Nord,青山云盘,Campus Portal,Hetzner,Netlify,' +
  'Vercel,Zoom,Mastodon,Nextcloud,Municipal Waterworks Customer Self-Service Portal'
).split(',');
const NAMES = ['mira@example.com', 'mira.okafor-lindqvist@operations.example.com'];
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';

/** Sixty accounts as links: two a service, one personal and one for work. */
export const REALISTIC_LINKS: string[] = NAMES.flatMap((name, atWork) =>
  SERVICES.map((issuer, index) => {
    const secret = `JBSWY3DPEHPK3${ALPHABET[index]}${ALPHABET[atWork]}A`;
    const details = { tags: [atWork ? 'Work' : 'Personal'], pinned: !atWork && index < 2 };
    const digits = issuer.startsWith('Municipal') ? 8 : 6;
    const label = encodeURIComponent(`${issuer}:${name}`);
    return `otpauth://totp/${label}?secret=${secret}&digits=${digits}&codeDisplay=${encodeURIComponent(JSON.stringify(details))}`;
  }),
);

export async function importLinks(page: Page, links: string[]): Promise<void> {
  await button(page, 'Add account').click();
  await field(page, 'Choose file').setInputFiles({
    name: 'links.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from(links.join('\n')),
  });
  await page.getByRole('button', { name: /^Import/ }).click();
  await page.getByText(/accounts? imported/).waitFor();
}
