import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';

export const press = async (name) => userEvent.click(await screen.findByRole('button', { name }));
export const alertText = async () => (await screen.findByRole('alert')).textContent;
export async function fill(label, text) {
  await userEvent.clear(await screen.findByLabelText(label));
  await userEvent.paste(text);
}
