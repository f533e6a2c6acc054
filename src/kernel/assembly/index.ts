// The kernel's exports, which ../instance.ts declares for TypeScript.
import { constantCount, offsets } from './constant-pool';
import { startInflater } from './inflate';
import { startInstructions } from './instructions';

export { addClass, finishBatch, startBatch } from './batch';
export { openPool } from './constant-pool';
export { allocate, resetHeap } from './heap';
export { inflate } from './inflate';
export { plainlyLinks, settleReferences } from './plain-links';
export { findReference } from './references';
export { adoptRecords, adoptReferences, adoptSymbols, referenceList, scratch, startStore, symbolList } from './store';
export { symbolOf } from './symbols';

export function startParser(): void {
  startInflater();
  startInstructions();
}

export function poolOffsets(): usize {
  return offsets;
}

export function poolCount(): i32 {
  return constantCount;
}
