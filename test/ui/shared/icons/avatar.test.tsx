import { render, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Avatar } from '../../../../src/ui/shared/icons/avatar.tsx';

test.each([
  ['GitHub', 'ida', '', '[data-brand=github]'],
  ['', 'github.com', '', '[data-brand=github]'],
  ['Acme', 'GitHub', '', '[data-initial=A]'],
  ['', 'ida@gmail.com', '', '[data-initial=I]'],
  ['GitHub', 'ida', 'initials', '[data-initial=G]'],
  ['GitHub', 'ida', 'brand:gitlab', '[data-brand=gitlab]'],
  ['GitHub', 'ida', 'brand:unheard-of', '[data-initial=G]'],
  ['Acme', 'ida', 'data:image/svg+xml;base64,PHN2Zy8+', '[data-initial=A]'],
  ['Acme', 'ida', 'logo.png', '[data-initial=A]'],
])('issuer %j, name %j and icon %j show %s', async (issuer, name, icon, selector) => {
  const { container } = render(<Avatar account={{ issuer, name, icon }} />);
  await waitFor(() => expect(container.querySelector(selector)).not.toBeNull(), {
    timeout: 20_000,
  });
  expect(container.querySelector('img')).toBeNull();
  expect(container.textContent).toBe('');
});
