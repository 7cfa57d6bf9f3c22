import type { Page } from 'playwright-core';

/** Gives a list that grows by each error or warning of the page, and each request, never sent, to another origin. */
export async function watchPage(page: Page, origin: string): Promise<string[]> {
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) faults.push(`${message.text()} (${message.location().url})`);
  });
  await page.route(
    (url) => url.origin !== origin,
    (route) => {
      faults.push(`A request to ${route.request().url()}`);
      return route.abort();
    },
  );
  return faults;
}
