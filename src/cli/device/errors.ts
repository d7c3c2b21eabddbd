import { defineErrors } from '../../i18n/app-catalog.ts';

export const homeErrors = defineErrors('cli_home', {
  not_joined:
    'This computer has not joined a vault. Run “tumbler join”, or name a backup or an export with --file.',
  damaged:
    'The copy of your vault in “{{folder}}” is damaged, and was left as it is. Your other devices are not affected. Run “tumbler leave --force”, then “tumbler join”.',
  newer: 'A newer Tumbler wrote this computer’s copy of the vault. Update the command to open it.',
  unreadable:
    '“{{folder}}” cannot be read ({{code}}). Check that it is a folder that this user may read, or set TUMBLER_HOME.',
  unwritable:
    'Tumbler cannot save in “{{folder}}” ({{code}}). Check that the disk has room and that this user may write there, or set TUMBLER_HOME.',
  gone: 'Another command erased or replaced this computer’s copy of the vault. Run this one again.',
  no_terminal:
    'There is no terminal on which to ask for the passphrase. Put it in TUMBLER_PASSWORD, or for codes, run “tumbler unlock” in a terminal first.',
  cancelled: 'Cancelled. Nothing was changed.',
  wrong_passphrase:
    'Wrong passphrase. If you have just changed it on another device, use the old one once more, so that this computer can fetch the change.',
});

export const joinErrors = defineErrors('cli_join', {
  code_as_argument:
    'Give “tumbler join” nothing but the site’s address. It asks for the code, or reads it from standard input, because other users can see arguments. If you typed a code here, remove it from your shell’s history.',
  no_code:
    'No code was given. Run “tumbler join” in a terminal, or give it the code on standard input.',
  not_a_code:
    'That is neither a connection code nor a recovery code. In the app, open Settings › Backup and devices › Add a device, choose “Show the connection code”, then “Copy”.',
  cut_short: 'This connection code is incomplete. Copy it again, and paste all of it.',
  needs_address:
    'A recovery code needs the address where you open Tumbler, as in “tumbler join tumbler.example.com”.',
  local_folder:
    'This vault syncs through a folder on another device, which the command cannot join. Move automatic backup to a server in the app, or read that folder with “tumbler code --file”.',
  keeps_none:
    '{{host}} keeps no Tumbler backups at that address. Check it. If you back up somewhere else, join with the connection code instead.',
  outdated_code:
    'This code is from before the vault key was replaced. Use a new connection code, or your latest recovery code.',
  wrong_passphrase:
    'Wrong passphrase. Use the one that unlocks the app. If you forgot it, set a new one there first.',
  other_vault:
    'This computer has already joined another vault, and nothing was changed. Run “tumbler leave” first, or set TUMBLER_HOME to another folder to have both.',
  other_passphrase:
    'The copy that is already on this computer has another passphrase. Run “tumbler join” in a terminal to type it, or erase that copy with “tumbler leave --force”.',
});

export const leaveErrors = defineErrors('cli_leave', {
  not_synced:
    'Nothing was erased, since this may be the last copy of your accounts. Run “tumbler leave” again once it can sync. “tumbler leave --force” erases it anyway: any account that is on no other device or backup is then lost for good, and other devices may repeat counter-based codes used here.',
  unsent:
    'Nothing was erased: this computer may have used counter-based codes that your other devices don’t know of, and they would repeat them. Run “tumbler leave” again once it can sync, or add --force to erase the copy anyway.',
});
