import { guards } from './guards.js';
import { changed, missing } from './members.js';
import { nearMisses, supertypes } from './supertypes.js';

export { type Scenario, type Staged, stageAll } from './scenario.js';

export const scenarios = [...missing, ...changed, ...supertypes, ...nearMisses, ...guards];
