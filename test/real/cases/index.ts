import { duplicateCases } from './duplicates.js';
import { linkageCases } from './linkage.js';
import { loadingCases } from './loading.js';
import { providerCases } from './providers.js';
import { quietCases } from './quiet.js';

export type { Case } from './case.js';
export const cases = [...duplicateCases, ...linkageCases, ...loadingCases, ...providerCases, ...quietCases];
