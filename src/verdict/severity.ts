import type { Severity } from '../contract/severity.js';
import type { Way } from '../reach/reachability.js';
import type { Cause } from './causes.js';

/** docs/how-it-decides.md says this in words. */
// biome-ignore format: a table
export const SEVERITY: Readonly<Record<Cause, Readonly<Record<Way, Severity>>>> = {
  'does-not-fit':            { certain: 'error',   reached: 'error',   'not-reached': 'warning', guarded: 'info' },
  'adapter-does-not-fit':    { certain: 'error',   reached: 'warning', 'not-reached': 'warning', guarded: 'info' },
  'for-another-version':     { certain: 'error',   reached: 'error',   'not-reached': 'info',    guarded: 'info' },
  'closed-by-jdk':           { certain: 'error',   reached: 'error',   'not-reached': 'info',    guarded: 'info' },
  'required-library':        { certain: 'error',   reached: 'warning', 'not-reached': 'info',    guarded: 'info' },
  other:                     { certain: 'error',   reached: 'info',    'not-reached': 'info',    guarded: 'info' },
  'optional-for-executable': { certain: 'warning', reached: 'info',    'not-reached': 'info',    guarded: 'info' },
  'inputs-incomplete':       { certain: 'info',    reached: 'info',    'not-reached': 'info',    guarded: 'info' },
};
