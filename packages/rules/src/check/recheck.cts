// recheck is 3 MB of script, so it is loaded when the first pattern needs it; only CommonJS can do that without awaiting.
// Its `browser` build is plain JavaScript, where its main one would start a worker and a native program.
// This package's `browser` field leaves this file out of bundles.

import type * as Recheck from 'recheck';

declare const require: (name: string) => typeof Recheck;

export const load = (): typeof Recheck => require('recheck/lib/browser.js');
