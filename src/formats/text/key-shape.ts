import { isHex } from '../../crypto/bytes.ts';

/** 80 bits, the least that services hand out. Anything shorter is a word or part of a key. */
export const MIN_KEY_LENGTH = 16;

/** Keys of 10, 15, 16, 20, 25, 26 (Yandex), 32, 40, 64, 65 and 80 bytes. */
const BASE32_LENGTHS = [16, 24, 26, 32, 40, 42, 52, 64, 103, 104, 128];
const HEX_LENGTHS = [20, 32, 40, 64, 128];

/** What stands beside a key on setup pages and in mails, in the languages that Tumbler speaks. */
const COMMON_WORDS = new Set(
  `2fa a account and app as auth authenticator below can code copied copy done enter for from here
  hi hide in into is it key link manual manually mfa my new next now ok on or otp paste phone please
  qr regards safe save scan secret seed setup show step text thank thanks that the then this time to
  token totp type use verify when will with you your
  ce cette cle code copier dans est ici merci puis votre
  bitte danke dein den der die diesen ein hier ihr ist kopieren oder und
  aqui clave codigo copiar el en es esta este gracias la para tu`.split(/\s+/),
);

export const isCommonWord = (word: string): boolean => COMMON_WORDS.has(word.toLowerCase());

/** Only where it cannot be base32, which has no 0, 1, 8 or 9. */
export const isHexKey = (key: string): boolean =>
  key.length >= 20 && isHex(key) && /[0189]/.test(key) && (/[a-f]/i.test(key) || key.length >= 40);

/** Whether services hand out keys of this length. */
export const hasUsualLength = (key: string): boolean =>
  (isHexKey(key) ? HEX_LENGTHS : BASE32_LENGTHS).includes(key.length);

/** All capitals or all small letters, but for the first capital that a phone adds. */
export const isOneCase = (text: string): boolean =>
  !/[a-z]/.test(text) || !/[A-Z]/.test(text.replace(/^\d*[A-Z]/, ''));

/** Whether text that nobody announced as a key is one: unbroken capitals and digits, mixed. */
export const isUnmistakableKey = (text: string): boolean =>
  /^[A-Z2-7]{16,}=*$/.test(text) && /[A-Z]/.test(text) && /\d/.test(text);
