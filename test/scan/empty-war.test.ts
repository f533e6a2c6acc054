import { expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { jar, tempDir, zip } from '../support/index.js';

it("does not call an EAR's WAR left out for having no classes or jars", async () => {
  const war = zip({ 'WEB-INF/web.xml': '<web-app/>', 'index.html': '' });
  const ear = zip({ 'lib/a.jar': jar({ classes: ['a.A'] }), 'pages.war': war, 'spare/old.war': war });
  const { notes } = await analyze({ cwd: tempDir({ 'shop.ear': ear }), inputs: ['shop.ear'] });
  expect(notes.filter((note) => note.startsWith('Skipped'))).toEqual([expect.stringContaining('spare/old.war')]);
});
