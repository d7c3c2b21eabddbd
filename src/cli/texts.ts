import { defineTexts } from '../i18n/app-catalog.ts';

export const cliTexts = defineTexts('cliTexts', {
  help: `Tumbler, an offline two-factor authenticator.

Usage: tumbler code WORD… [--fresh] [--next] [--copy] [--at UNIX_SECONDS]
                    [--file FILE|FOLDER|-] [--key-file FILE]
       tumbler list [WORD…] [--file FILE|FOLDER|-] [--key-file FILE]
       tumbler join [SITE]
       tumbler leave [--force]
       tumbler unlock [--minutes NUMBER]
       tumbler lock
       tumbler completion bash|zsh|fish
       tumbler serve [--port NUMBER] [--data FOLDER|s3://BUCKET]
                     [--origin URL] [--listen IP]
       tumbler read FILE|- [--json] [--at UNIX_SECONDS] [--key-file FILE]

  code            Print the code of the one account that the words match.
  --fresh         Wait for a new code if this one has under 10 seconds left.
  --next          Give the code that follows.
  --copy          Also put the code on the clipboard.
  --file FILE     Use a file as “read” does, or the newest backup in a folder.
  list            Print the accounts' names.

  join            Make this computer a device of your vault. It asks for the
                  app's connection code, or with SITE for the recovery code.
                  TUMBLER_HOME names the folder for its encrypted copy.
  leave           Sync once more, and erase that copy.
  --force         Erase it even if it cannot be opened or synced.
  unlock          Keep the vault open, so that “code” asks for no passphrase.
  --minutes N     Lock after this long unused; otherwise as the app does.
  lock            Close it now, ahead of the auto-lock.
  completion      Print the script that makes Tab work in that shell.

  serve           Serve the app, by default to this computer alone.
  --port NUMBER   The port; otherwise PORT, or 6238. 0 takes any free one.
                  Browsers keep a separate vault for each port.
  --data FOLDER   Also keep users' encrypted vaults, in a folder or a bucket.
  --origin URL    A public address of the site. It may be repeated.
  --listen IP     The address to listen at; otherwise 127.0.0.1.

  read            Print the codes in another app's export, a list of links or
                  a picture of a QR code; - is standard input. A password is
                  asked for, or taken from TUMBLER_PASSWORD. A Tumbler backup
                  or sync file opens with its passphrase or recovery code.
  --json          Print JSON, secrets included.
  --at SECONDS    Make the codes for this Unix time.
  --key-file FILE The key file of a KeePass database.

  -h, --help      Show this help.
  -v, --version   Show the version.`,
  usageHint: 'Run “tumbler --help” for usage.',
  passwordPrompt: 'Password: ',
  proofPrompt: 'Passphrase or recovery code: ',
  opening: 'Opening… (Ctrl+C cancels)',
  codeColumn: 'Code',
  validColumn: 'Valid',
  issuerColumn: 'Issuer',
  nameColumn: 'Name',
  secondsLeft: '{{seconds}} s',
  atCounter: 'counter {{counter}}',
  needsPin: 'needs its PIN',
  trashed: '(in the trash)',
  skipped: 'Skipped “{{label}}”: {{reason}}',
  proposed:
    'Caution: Tumbler had to guess at this account, and took a key of {{length}} characters. Check its key, digits and period with --json.',
  proposedNamed:
    'Caution: Tumbler had to guess at “{{label}}”, and took a key of {{length}} characters. Check its key, digits and period with --json.',
  missingParts:
    'This Google Authenticator export has {{total}} parts. Missing: {{missing}}. Put the links of all parts in one file.',
  foreignHost:
    'Tumbler answers only at localhost. Use the address that it printed when it started.',
  foreignOrigin: 'Tumbler does not answer at this address. Its host can add it with --origin.',
  serving: 'Tumbler is running at {{url}} (Ctrl+C stops it)',
  storing: 'It keeps encrypted vaults in {{data}}',
  storageFailed:
    'The storage has failed ({{code}}). Check the disk or the bucket. This is not printed again while it lasts.',
});
