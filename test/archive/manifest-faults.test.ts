import { differential, type Scenario } from '../support/differential.js';
import { jar, type Loads, marked } from '../support/index.js';

const contents = (mark: string) => ({ ...marked(mark, 'a.A', 'Unnamed'), 'a/notes.txt': mark });
const SKIPPED: Loads = { 'a.A': 'next', Unnamed: 'next', 'a/notes.txt': 'next' };
const HALF_USABLE: Loads = { 'a.A': '!ClassNotFoundException', Unnamed: 'odd', 'a/notes.txt': 'odd' };
const USABLE: Loads = { ...HALF_USABLE, 'a.A': 'odd' };

function scenario(name: string, manifest: string, loads: Loads): Scenario {
  const files = { 'odd.jar': jar({ manifest, files: contents('odd') }), 'next.jar': jar({ files: contents('next') }) };
  return { name, files, classPath: ['odd.jar', 'next.jar'], loads, broken: loads === USABLE ? undefined : 'odd.jar' };
}

differential([
  scenario('a fault with Class-Path skips the jar', 'Class-Path: x.jar\n\nno section\n', SKIPPED),
  scenario('a fault in the main section with Multi-Release skips the jar', 'Multi-Release: true\nbad\n', SKIPPED),
  scenario('a later fault with Multi-Release blocks packaged classes', 'Multi-Release: true\n\nbad\n', HALF_USABLE),
  scenario('any other fault blocks packaged classes', 'Manifest-Version: 1.0\n# comment\n', HALF_USABLE),
  scenario('a byte-order mark blocks packaged classes', '\uFEFFManifest-Version: 1.0\n', HALF_USABLE),
  scenario('an empty manifest is fine', '', USABLE),
  scenario('a lost last line is fine', 'Manifest-Version: 1.0\nBuilt-By: ci', USABLE),
]);
