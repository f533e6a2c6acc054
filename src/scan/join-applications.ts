import type { Loader } from '../discover/loader.js';
import type { Location } from '../discover/location.js';
import { listed } from '../support/words.js';

/** Only a product's launch scripts know how its folders are joined. A lone application has none to be joined with. */
export function joinApplications({ path, isFolder }: Location, loaders: readonly Loader[], notes: string[]): void {
  if (loaders.filter(({ shared }) => !shared).length < 2) return;
  for (const loader of loaders) loader.mayBeJoined = true;
  const names = loaders.map(({ name }) => name.slice(path === '.' ? 0 : path.length).replace(/^!?\//, '') || '.');
  notes.push(
    `${path} holds ${names.length} applications, each audited by itself: ${listed(names, 8)}. ` +
      'A library that one lacks is no error, since another may bring it. ' +
      `To audit folders as one class path, ${isFolder ? '' : 'unpack it and '}name them together ("jarclash lib plugins"); ` +
      `for a web app, name its server's folder with --provided.`,
  );
}
