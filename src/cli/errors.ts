import { defineErrors } from '../i18n/app-catalog.ts';
import { CatalogException } from '../i18n/exception.ts';
import type { Message } from '../i18n/message.ts';

/** A failure with printable lines to show under its message. */
export class ListingError extends CatalogException {
  readonly listing: string;

  constructor(message: Message, listing: string) {
    super(message);
    this.listing = listing;
  }
}

export const usageErrors = defineErrors('usage', {
  missing_command: 'Name a command, as in “tumbler serve”.',
  unknown_argument: 'Tumbler does not understand “{{argument}}” here.',
  missing_value: '{{option}} needs a value.',
  unwanted_value: '{{option}} takes no value.',
  missing_file: 'Name the file to read, or “-” for standard input.',
  missing_words: 'Name the account, as in “tumbler code github”. “tumbler list” shows them all.',
  fresh_at: '--fresh waits for the clock, and --at replaces it. Give one of the two.',
  lone_key_file: '--key-file opens a KeePass database. Name that with --file.',
  missing_shell: 'Name the shell: bash, zsh or fish.',
  invalid_time:
    '“{{time}}” is not a Unix time. Give --at whole seconds since 1970, such as 1700000000.',
  invalid_port: '“{{port}}” is not a port. Give --port or PORT a whole number from 0 to 65535.',
  invalid_data:
    'Give --data a folder, or a bucket as s3://BUCKET or s3://BUCKET/PREFIX. A prefix may hold letters, digits, dots, hyphens and underscores.',
  invalid_origin:
    'Give --origin a site’s address with no path, such as https://tumbler.example.com.',
  invalid_listen:
    '“{{address}}” is not an IP address. Give --listen one such as 0.0.0.0, and the port to --port.',
  invalid_limit: '{{variable}} is “{{value}}”. Set it to a whole number of at least {{least}}.',
});

export const isUsageError = ({ key }: { key: string }): boolean => key.startsWith('usage.');

export const cliErrors = defineErrors('cli', {
  file_missing: 'There is no file at “{{path}}”. Check its name and folder.',
  file_unreadable:
    '“{{path}}” cannot be read ({{code}}). Check that it is a file, and that you may read it.',
  link_as_file:
    'That is a setup key or a link, not a file. Run “tumbler read -” and give it on standard input.',
  no_code:
    'No QR code found. The command reads PNG and JPEG; for other pictures and for difficult photos, run “tumbler serve” and choose the picture in the app.',
  picture_too_large:
    'This picture has more than {{megapixels}} megapixels. Crop it, or make it smaller.',
  no_webassembly:
    'Reading QR codes needs WebAssembly, which this Node does not allow. Run it without --jitless.',
  no_terminal:
    'This file is encrypted, and there is no terminal on which to ask for its password. Put the password in TUMBLER_PASSWORD.',
  no_password: 'No password was given, so the file was not opened.',
  nothing_read: 'No account in this file could be read.',
  port_busy:
    'Port {{port}} is already in use. If Tumbler is running there, open http://localhost:{{port}}/. Otherwise stop the other program, or give --port or PORT another number: each port has its own vault.',
  port_forbidden: 'This user may not open port {{port}}. Give --port or PORT a number above 1023.',
  listen_failed:
    'Tumbler cannot listen at {{address}} ({{code}}). Give --listen one of this computer’s addresses, or 0.0.0.0 for all.',
  data_unwritable:
    'Tumbler cannot keep its data in “{{path}}” ({{code}}). Give --data a folder that this user may write to.',
  bucket_keys_missing: 'A bucket needs keys. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.',
  bucket_endpoint:
    'The bucket’s endpoint is not an address. Set AWS_ENDPOINT_URL to one such as https://s3.example.com.',
  bucket_missing:
    'There is no bucket “{{bucket}}”. Create it, or correct --data and AWS_ENDPOINT_URL.',
  bucket_region: 'The bucket “{{bucket}}” is in another region. Set AWS_REGION to that region.',
  bucket_refused:
    'The bucket “{{bucket}}” refused the keys ({{code}}). Check AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, and let them list, read, write and delete there.',
  bucket_unsuitable:
    'The bucket “{{bucket}}” does not honour conditional writes, so data could be lost. Use a service that supports If-Match and If-None-Match, or a folder.',
  bucket_failed:
    'The bucket “{{bucket}}” cannot be used ({{code}}). Check AWS_ENDPOINT_URL, the network and this computer’s clock.',
  site_missing:
    'The app’s files are not in {{folder}}. Install Tumbler again, or run “npm run build” in its source folder.',
});
