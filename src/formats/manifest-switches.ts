import { type Manifest, mainAttribute } from './manifest.js';

/** JarFile searches the raw bytes for these two attributes before it parses anything. */
export interface ManifestSwitches {
  multiRelease: boolean;
  /** The items of Class-Path, as written. */
  classPath: string[];
  /** The manifest's fault is hit while the jar is being opened, so the loader skips the whole jar. */
  failsOnOpen: boolean;
}

export function switchesOf(bytes: Buffer, manifest: Manifest): ManifestSwitches {
  const raw = bytes.toString('latin1');
  const mentionsClassPath = /class-path: /i.test(raw);
  const mentionsMultiRelease = /multi-release: true/i.test(raw);
  const { fault } = manifest;
  return {
    multiRelease: mentionsMultiRelease && mainAttribute(manifest, 'Multi-Release')?.toLowerCase() === 'true',
    classPath: (mainAttribute(manifest, 'Class-Path') ?? '').split(/[ \t\n\r\f]+/).filter(Boolean),
    failsOnOpen: fault !== undefined && (mentionsClassPath || (mentionsMultiRelease && fault.inMain)),
  };
}

export type ClassPathItem =
  { kind: 'path'; path: string; isDirectory: boolean } | { kind: 'remote' | 'unknown-scheme' | 'bad-escape' };

const KNOWN_SCHEMES = new Set(['http', 'https', 'ftp', 'jar', 'jrt', 'jmod', 'mailto']);

/** One item of Class-Path is a URL, relative to the jar that declares it. */
export function parseClassPathItem(item: string): ClassPathItem {
  const scheme = /^([a-z][a-z0-9+.-]*):/i.exec(item)?.[1].toLowerCase();
  if (scheme && scheme !== 'file') return { kind: KNOWN_SCHEMES.has(scheme) ? 'remote' : 'unknown-scheme' };
  const [encoded] = item.replace(/^file:/i, '').split('#');
  if (/^\/\/(?!\/|localhost\/)/i.test(encoded)) return { kind: 'remote' };
  try {
    const path = decodeURIComponent(encoded.replace(/^\/\/(localhost)?/i, '')).replace(/^\/(?=[a-z]:\/)/i, '');
    return { kind: 'path', path, isDirectory: /(^|\/)\.\.?$|\/$/.test(path) };
  } catch {
    return { kind: 'bad-escape' };
  }
}
