import { defineErrors } from '../../i18n/app-catalog.ts';

export const agentErrors = defineErrors('agent', {
  windows:
    'Tumbler cannot stay unlocked on Windows, where it cannot close a pipe to other users. Give the passphrase each time, or use WSL.',
  path_too_long:
    'The path of “{{path}}” is too long for a socket. To use “tumbler unlock”, move the folder and set TUMBLER_HOME to a path of at most {{longest}} bytes.',
  not_private:
    '“{{path}}” is not a folder for you alone, so Tumbler will not use it. Delete it, then run “tumbler unlock” again.',
  not_started:
    'Tumbler could not start its background process ({{code}}). Check that TUMBLER_HOME is on a local disk that you may write to.',
  no_answer:
    'Tumbler’s background process does not answer. Try again, or end the process “tumbler.js unlock --background”.',
  other_version:
    'Another version of Tumbler is keeping the vault open. Run “tumbler unlock” to replace it, or “tumbler lock”.',
  locked: 'The vault has just locked. Run the command again.',
  bad_request: 'Tumbler’s background process did not understand that. Try fewer or shorter words.',
  too_far_ahead: 'A code for more than {{minutes}} minutes from now needs your passphrase.',
  unexpected:
    'Something unexpected went wrong in Tumbler’s background process. Run “tumbler lock”, then try again.',
});

export const unlockUsageErrors = defineErrors('usage', {
  invalid_minutes: 'Give --minutes a whole number from 1 to {{most}}.',
});
