// Working software whose audits have been read. It shows whether a change of the rules brings a false alarm.
import { stageHealthy } from '../healthy.js';
import bootApps from './boot-apps.js';
import products from './products.js';
import aToF from './programs-a-to-f.js';
import gToJ from './programs-g-to-j.js';
import kToP from './programs-k-to-p.js';
import qToZ from './programs-q-to-z.js';
import stacks from './stacks.js';

export const SURVEY = { ...products, ...stacks, ...bootApps, ...aToF, ...gToJ, ...kToP, ...qToZ };

export const surveyCases = Object.entries(SURVEY).map(([name, set]) => ({
  kind: 'healthy',
  name,
  part: 'seen',
  stage: () => stageHealthy(name, set),
}));
