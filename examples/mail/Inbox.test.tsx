import { configure, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { installLayout } from 'scrollwork/testing';
import { expect, test } from 'vitest';
import { App } from './App';

configure({ asyncUtilTimeout: 10_000 });
installLayout({ viewportSize: 400, itemSize: 48 });

test('archives the ticked mail, and brings it back', async () => {
  render(<App />);
  await userEvent.click(await screen.findByRole('checkbox', { name: 'Select Reminder 1996' }));
  await userEvent.click(await screen.findByRole('button', { name: 'Archive' }));
  await waitFor(() => expect(screen.queryByText('Reminder 1996')).toBeNull());

  await userEvent.click(await screen.findByRole('button', { name: 'Undo' }));
  expect(await screen.findByText('Reminder 1996')).toBeTruthy();
});
