// Retakes docs/report.png from real jars. It needs a build, Maven and Chromium.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { analyze, render } from '../dist/index.js';
import { launchChromium } from './lib/browser.js';
import { fetchJars, fetchSetJars } from './lib/maven.js';

const WIDTH = 1180;
/** What years of adding jars by hand leave beside a Spring Boot application. */
const LEFTOVERS = [
  'com.google.guava:guava:19.0',
  'com.google.guava:guava:27.0-jre',
  'com.google.guava:failureaccess:1.0',
  'org.hamcrest:hamcrest-core:1.3',
  'org.mockito:mockito-all:1.10.19',
];

const cwd = mkdtempSync(join(tmpdir(), 'jarclash-screenshot-'));
const browser = await launchChromium();
try {
  const lib = join(cwd, 'shop/WEB-INF/lib');
  mkdirSync(lib, { recursive: true });
  for (const jar of [...fetchSetJars('webflux'), ...fetchJars(LEFTOVERS)]) copyFileSync(jar, join(lib, basename(jar)));
  const page = await browser.newPage({ viewport: { width: WIDTH, height: 800 } });
  await page.setContent(await render(await analyze({ cwd, inputs: ['shop/WEB-INF/lib'] }), 'html'));
  const height = await page.evaluate(() => {
    const first = document.querySelector('.finding');
    first.open = true;
    return (first.querySelectorAll('.finding')[1] ?? first).getBoundingClientRect().bottom;
  });
  const path = fileURLToPath(new URL('../docs/report.png', import.meta.url));
  await page.screenshot({ path, fullPage: true, clip: { x: 0, y: 0, width: WIDTH, height } });
} finally {
  await browser.close();
  rmSync(cwd, { recursive: true, force: true });
}
