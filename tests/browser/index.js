import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

function usualPlaces({ PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles32 }) {
  const macApps = ['Google Chrome', 'Chromium'].map((name) => `Applications/${name}.app/Contents/MacOS/${name}`);
  const windowsRoots = [PROGRAMFILES, programFiles32, LOCALAPPDATA].filter(Boolean);
  return [
    '/usr/bin/chromium',
    '/opt/google/chrome/chrome',
    '/snap/bin/chromium',
    ...['/', homedir()].flatMap((root) => macApps.map((app) => join(root, app))),
    ...windowsRoots.flatMap((root) =>
      ['Google/Chrome', 'Chromium'].map((name) => join(root, name, 'Application/chrome.exe')),
    ),
  ];
}

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findBrowser(env = process.env, places = usualPlaces(env)) {
  if (env.CHROME_PATH) {
    if (isProgram(env.CHROME_PATH)) return env.CHROME_PATH;
    throw new Error(`CHROME_PATH is ${env.CHROME_PATH}, which is no program.`);
  }
  const extension = process.platform === 'win32' ? '.exe' : '';
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command + extension)));
  return [...onPath, ...places].find(isProgram);
}

export function hasBrowser(env = process.env, places) {
  if (findBrowser(env, places)) return true;
  const message = 'No Chrome or Chromium was found. Install one, or set CHROME_PATH to it.';
  if (env.CI) throw new Error(message);
  const line = '!'.repeat(80);
  process.stderr.write(`\n${line}\nTHE BROWSER TESTS DID NOT RUN.\n${message}\n${line}\n\n`);
  return false;
}

export function launchBrowser() {
  // Without these Chromium calls home at each start, which only slows a test down.
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  return chromium.launch({ executablePath: findBrowser(), args });
}

export async function watchProblems(page) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    // An answer of 400 is how a form says no, and the browser logs it as an error.
    if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
      problems.push(message.text());
  });
  // A violation that the page catches, as of `new Function` in a try block, is still reported as an event.
  await page.addInitScript(() => {
    document.addEventListener('securitypolicyviolation', (event) =>
      console.error(`CSP: ${event.violatedDirective} ${event.blockedURI}`),
    );
  });
  return problems;
}

export async function accessibilityViolations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
