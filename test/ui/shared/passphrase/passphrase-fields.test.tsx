import { act, render, screen, waitFor } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { TaskForm } from '../../../../src/ui/kit/task-form.tsx';
import {
  NewPassphraseFields,
  readNewPassphrase,
} from '../../../../src/ui/shared/passphrase/passphrase-fields.tsx';
import { alertText, fill, press } from '../../actions.ts';

afterEach(() => vi.unstubAllGlobals());

/** The real worker needs a browser. This one answers only when the test says so. */
function renderForm() {
  const workers = [];
  vi.stubGlobal(
    'Worker',
    class {
      asked = 0;
      terminate = vi.fn();
      constructor() {
        workers.push(this);
      }
      postMessage() {
        this.asked += 1;
      }
    },
  );
  const saved = vi.fn();
  const view = render(
    <TaskForm submitLabel="Save" onSubmit={async (values) => saved(readNewPassphrase(values))}>
      <NewPassphraseFields />
    </TaskForm>,
  );
  const answer = (data) =>
    act(async () => {
      for (const worker = workers.at(-1); worker.asked > 0; worker.asked -= 1)
        worker.onmessage({ data });
    });
  return { workers, saved, view, answer };
}

async function submit(passphrase) {
  await fill('Passphrase', passphrase);
  await fill('Confirm passphrase', passphrase);
  await press('Save');
}

test('a form that is sent before the estimator has loaded waits for its verdict', async () => {
  const { saved, answer, view, workers } = renderForm();
  await submit('password');
  await answer('common');
  expect(await alertText()).toMatch(/too common/);
  expect(saved).not.toHaveBeenCalled();
  view.unmount();
  expect(workers[0].terminate).toHaveBeenCalled();
});

test('an estimator that cannot load stops nobody', async () => {
  const { saved, workers } = renderForm();
  await submit('plum ferry granite');
  await act(async () => workers[0].onerror());
  await waitFor(() => expect(saved).toHaveBeenCalledWith('plum ferry granite'));
});

test('an error goes once a field changes', async () => {
  const { answer } = renderForm();
  await submit('short');
  expect(await alertText()).toMatch(/too short/);
  await fill('Passphrase', 'plum ferry granite oboe wharf');
  await answer('strong');
  screen.getByText(/^Strong/);
  expect(screen.queryByRole('alert')).toBeNull();
});

test('generated words fill both fields, and show until they are edited', async () => {
  const { saved, answer } = renderForm();
  const words = 'plum ferry granite oboe wharf tulip';
  await press('Generate a passphrase');
  await answer(words);
  await screen.findByText(words);
  await press('Save');
  // Without waiting for a verdict.
  expect(saved).toHaveBeenCalledWith(words);
  await fill('Passphrase', 'other');
  expect(screen.queryByText(words)).toBeNull();
});
