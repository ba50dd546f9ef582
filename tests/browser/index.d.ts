import type { Browser, Page } from 'playwright-core';

export type { Browser, BrowserContext, Page } from 'playwright-core';

type Env = Record<string, string | undefined>;

/** An installed Chrome or Chromium: from `CHROME_PATH`, then `PATH`, then the usual `places` of each system. */
export function findBrowser(env?: Env, places?: string[]): string | undefined;

/** Whether browser tests can run. With no browser it says so loudly, and under `CI` it throws. */
export function hasBrowser(env?: Env, places?: string[]): boolean;

export function launchBrowser(): Promise<Browser>;

/** A list that gathers the page's uncaught errors, logged errors and Content Security Policy violations. */
export function watchProblems(page: Page): Promise<string[]>;

/** What axe-core finds in a page that has JavaScript on, one line for each element. */
export function accessibilityViolations(page: Page): Promise<string[]>;
