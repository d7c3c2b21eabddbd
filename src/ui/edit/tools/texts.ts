import { defineErrors, defineTexts } from '../../../i18n/app-catalog.ts';

export const toolTexts = defineTexts('toolTexts', {
  createSecret: 'Create a secret',
  createLead:
    'A new random key, for a service of your own or for a test. It is not kept unless you save it.',
  defaultName: 'test',

  keep: 'Save in my vault',
  checkCode: 'Check a code',
  checkLead:
    'Type a code from another device to see whether it is right, and whether that device is in step.',
  noAccounts: 'Add an account first.',
  account: 'Account',
  code: 'Code',
  check: 'Check',
  right: 'Right: this is the current code.',
  rightNext: 'Right: this is the next unused code.',
  early: {
    one: 'Right, but {{count}} step early: it is not due yet.',
    other: 'Right, but {{count}} steps early: it is not due yet.',
  },
  late: {
    one: 'Right, but {{count}} step late: its turn has passed.',
    other: 'Right, but {{count}} steps late: its turn has passed.',
  },
});

export const toolErrors = defineErrors('tools', {
  code_length: 'This account’s codes have {{length}} characters. Type the whole code.',
  wrong_code:
    'Wrong: this account gives no such code within {{steps}} steps either way. Check the account, and the other device’s clock.',
});
