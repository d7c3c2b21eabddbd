// In each form, the inputs that are to get the code have the class `wanted`.

export const CODE_FIELD = '<input class=wanted autocomplete=one-time-code>';

export const frame = (address: string, attributes = ''): string =>
  `<iframe src="${address}" ${attributes}></iframe>`;

const boxes = (count: number, attributes: string): string => `<input ${attributes}>`.repeat(count);
const labelled = (label: string, attributes = 'class=wanted'): string =>
  `<label>${label} <input ${attributes}></label>`;

const BOX = 'class=wanted maxlength=1 size=1';
const ADVANCE = 'oninput="if (this.value) this.nextElementSibling?.focus()"';
const SEARCH = '<input name=q placeholder=Search data-focus>';

export const FILLED = {
  'a marked field, though a search has the focus': `${SEARCH}<p>${CODE_FIELD}`,
  'the focused field before a marked one': `<p><input autocomplete=one-time-code><p><input class=wanted name=x data-focus>`,
  'a marked field before a named one': `<p><input name=otp><p>${CODE_FIELD}`,
  'the code of a sign-in form': `<p>${labelled('Email', 'data-focus')}<p><input type=password><p><input class=wanted name=totpCode>`,
  'a field labelled only as a code': labelled('Enter the code'),
  'a field with text before it': '<p>Authentication code</p><input class=wanted>',
  'a code from a phone': labelled('Enter the code from your phone', 'class=wanted maxlength=6'),
  'a one-time password': labelled('One-time password'),
  'a field that takes a backup code too': labelled(
    'Code or backup code',
    'class=wanted maxlength=6',
  ),
  'a label that offers both with a slash': labelled(
    'Enter Auth/Backup Code',
    'class=wanted autocomplete=one-time-code placeholder="6-digit code/8-digit backup code"',
  ),
  'a focused field for digits, whatever its label': labelled(
    'From the app',
    'class=wanted inputmode=numeric data-focus',
  ),
  'a label with a link to recovery': labelled('2FA code <a href=#>Use a recovery code</a>'),
  'six digits after an offer of a recovery code': `<p>Lost your phone? Use a recovery code.</p>${labelled('6-digit code')}`,
  'a code of our length after that offer': `<p>Lost your phone? Use a recovery code.</p>${labelled('Code', 'class=wanted maxlength=6')}`,
  'six digits with that offer between label and field':
    '<label for=c>6-digit code</label><p>Lost your phone? Use a recovery code.</p><input id=c class=wanted>',
  'six digits under a heading on passwords': `<h1>Reset your password</h1>${labelled('6-digit code')}`,
  'six digits under a heading on cards': `<h1>Confirm card payment</h1>${labelled('6-digit code')}`,
  'a field with an earlier code': '<input class=wanted name=otp maxlength=6 value=999999>',
  'a number': '<input class=wanted name=otp type=number>',
  'a field that groups the digits': `<input class=wanted name=otp oninput="value = value.replace(/(...)/, '$1 ')">`,
  boxes: boxes(6, BOX),
  'boxes that advance': boxes(6, `${BOX} ${ADVANCE}`),
  'boxes without maxlength': boxes(6, `class=wanted style=width:2em ${ADVANCE}`),
  'boxes partly filled': boxes(2, `${BOX} value=9`) + boxes(4, `${BOX} data-focus`),
  'two groups of boxes': `<span>${boxes(3, BOX)}</span> – <span>${boxes(3, BOX)}</span>`,
  'two halves': labelled(
    `Code ${boxes(1, 'class=wanted maxlength=3')}`,
    'class=wanted maxlength=3',
  ),
  'an open shadow root': `<div><template shadowrootmode=open>${CODE_FIELD}</template></div>`,
  'a frame of the same origin': `${SEARCH}<iframe srcdoc="${CODE_FIELD}"></iframe>`,
  'a field far down a page from right to left': `<html dir=rtl><p style=height:3000px></p>${CODE_FIELD}`,
};

const MARKED = 'autocomplete=one-time-code data-focus';

export const LEFT_ALONE = {
  'a search': `<input type=search ${MARKED}>`,
  'a search by its form': '<form role=search><input data-focus></form>',
  'a search in other words': '<input name=s placeholder="Go to file" data-focus>',
  'a password by a short name': '<input name=pass data-focus>',
  'a code under a heading on gifts': `<h1>Redeem a gift card</h1>${labelled('Claim code', 'data-focus')}`,
  'digits under a heading on recovery': `<h1>Enter a recovery code</h1>${labelled('8-digit code', 'name=code')}`,
  'a code after a long request for a recovery code':
    '<p>Enter one of the recovery codes that you saved when you set up two-factor sign-in.</p><input name=code data-focus>',
  'a recovery code with two names': labelled('MFA/2FA recovery code', 'data-focus'),
  'digits under a heading on gifts': `<h1>Redeem a gift card</h1>${labelled('6-digit code', '')}`,
  'a labelled code after a request for a recovery code': `<p>Enter one of your recovery codes</p>${labelled('Code', 'data-focus')}`,
  'a request for a recovery code between label and field':
    '<label for=c>Code</label><p>Enter a recovery code</p><input id=c data-focus>',
  'a bare field under a heading on passwords':
    '<h1>Your password</h1><p></p><div><p><input data-focus>',
  'a request for a recovery code of our length': `<p>Enter one of your recovery codes</p>${labelled('6-digit code', 'maxlength=6')}`,
  'a security code under a heading on cards': `<h2>Confirm your saved card</h2>${labelled('Security code', '')}`,
  'a code under a heading on postal codes': `<h2>Enter your postal code</h2>${labelled('Code', 'maxlength=6')}`,
  'a password': `<input type=password ${MARKED}>`,
  'a password on show': '<input autocomplete=current-password data-focus>',
  'a coupon': labelled('Promo code', 'name=code maxlength=6 data-focus'),
  'a postal code': '<input name=zipCode maxlength=6 data-focus>',
  'a card’s code': `<p><input autocomplete=cc-number><p>${labelled('Security code', 'data-focus')}`,
  'a recovery code': labelled('Recovery code', MARKED),
  'a code under a heading on recovery': `<h1>Enter a backup code</h1>${labelled('Code', MARKED)}`,
  'boxes for a backup code': `<fieldset><legend>Backup code</legend>${boxes(6, 'maxlength=1')}</fieldset>`,
  'boxes for a PIN': boxes(4, 'size=1 data-focus'),
  'a column of small fields': '<p><input size=1>'.repeat(6),
  'a name for the device': labelled('Device name', 'name=totp_label data-focus'),
  'a user name': '<input name=username data-focus>',
  'a field with other text': '<input value="Dear Ida" data-focus>',
  'a field that says nothing': '<input>',
  'two fields alike': '<p><input name=otp><p><input name=mfa>',
  'a short field': `<input maxlength=4 ${MARKED}>`,
  'a disabled field': `<fieldset disabled><input ${MARKED}></fieldset>`,
  'a read-only field': `<input readonly ${MARKED}>`,
  'a hidden field': `<input hidden ${MARKED}>`,
  'a transparent field': `<div style=opacity:0><input ${MARKED}></div>`,
  'a field off the page': `<input style=position:absolute;left:-999px ${MARKED}>`,
  'a field folded away': `<div style=height:0;overflow:hidden><input ${MARKED}></div>`,
  'a field in a hidden frame': `<iframe style=opacity:0 srcdoc="<input ${MARKED}>"></iframe>`,
  'a field that rejects the code': `<input ${MARKED} oninput="value = ''">`,
  'a field that passes the focus on': `<p><input name=otp onfocus="q.focus()"><p><input id=q>`,
};
