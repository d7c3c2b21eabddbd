import { randomBytes } from '../src/crypto/random.ts';
import { encodeBase32 } from '../src/otp/base32.ts';

const SERVICES = 'GitHub Google Cloudflare PayPal Proton Stripe Dropbox Société Ölmühle Campus';
const PEOPLE = 'mira leo ida samir noor kenji alba';

/** Links with random secrets, not in the order of their names. Any 70 in a row look alike. */
export function makeLinks(count: number): string[] {
  const [services, people] = [SERVICES.split(' '), PEOPLE.split(' ')];
  return Array.from({ length: count }, (_, index) => {
    const serial = (index * 7919) % count;
    const label = `${services[index % services.length]} ${serial}:${people[index % people.length]}@example.com`;
    return `otpauth://totp/${encodeURIComponent(label)}?secret=${encodeBase32(randomBytes(20))}`;
  });
}
