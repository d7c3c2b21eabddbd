import { defineTexts } from '../../i18n/app-catalog.ts';

export const deviceTexts = defineTexts('cliDeviceTexts', {
  whereToFind:
    'In the app, open Settings › Backup and devices › Add a device, choose “Show the connection code”, then “Copy”. What you paste here stays hidden.',
  staysHidden: 'What you type or paste here stays hidden.',
  connectionPrompt: 'Connection code: ',
  recoveryPrompt: 'Recovery code: ',
  passphrasePrompt: 'Passphrase: ',
  formerPrompt: 'Earlier passphrase, for the copy on this computer: ',
  connecting: 'Connecting… (Ctrl+C cancels)',
  opening: 'Opening…',
  tryAgain: 'Wrong passphrase. Try again.',
  joined: 'This computer has joined as “{{name}}”. Accounts: {{accounts}}.',
  nextSteps:
    'Try “tumbler list”, then “tumbler code NAME”. After “tumbler unlock”, neither asks for the passphrase.',
  earlierCopy: 'The site’s latest copy didn’t open, so this is an earlier one.',
  notSynced: 'This computer could not sync.',
  tryLater: 'Try again in a while.',
  left: 'This computer’s copy of the vault is erased.',
  stillListed:
    'The app lists “{{name}}” until you remove it under Settings › Backup and devices › Automatic backup.',
  nothingToLeave: 'This computer has not joined a vault, so there is nothing to erase.',
});

export const noticeTexts = defineTexts('cliNoticeTexts', {
  removed:
    'This computer was removed in the app, and no longer gets changes. Run “tumbler join” to connect it again, or “tumbler leave --force” to erase its copy.',
  keyReplaced:
    'The vault key was replaced on another device, so this computer no longer gets changes. Run “tumbler join” with a new connection code; nothing here is lost.',
  refused:
    'The server refuses this computer’s password or token, so it no longer gets changes. Run “tumbler join” with a new connection code.',
  moved:
    'Another device now syncs somewhere else, so its changes don’t reach this computer. Run “tumbler join” with that device’s connection code.',
  disconnected: 'This computer isn’t connected, and gets no changes. Run “tumbler join”.',
  damaged:
    'Part of this computer’s copy is damaged, so an account may be missing until it has synced.',
  newPassphrase:
    'Your passphrase was changed on another device. Use the new one next time, and the old one stops working here.',
});
