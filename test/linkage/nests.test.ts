import { delimiter } from 'node:path';
import { expect } from 'vitest';
import { analyze } from '../../src/index.js';
import { compile, itWith, jar, java, tempDir } from '../support/index.js';
import { referencesIn } from './run-mains.js';

const NESTED = `package lib; public class Host {
  public static class Door { public static void open() { Room.light(); } }
  static class Room { private static void light() {} } }`;

itWith('jdk17', "a nest breaks only if the other jar's copy of its host loads", async () => {
  const main = 'package app; class Main { public static void main(String[] args) { lib.Host.Door.open(); } }';
  const cwd = tempDir({
    'nest.jar': jar({ files: compile({ 'lib.Host': NESTED, 'app.Main': main }).files }),
    'bare.jar': jar({ files: compile({ 'lib.Host': 'package lib; public class Host {}' }).files }),
  });
  const run = (...jars: string[]) => java(['-cp', jars.join(delimiter), 'app.Main'], { cwd });
  const { findings } = await analyze({ cwd, inputs: ['nest.jar', 'bare.jar'], order: 'unknown' });
  const [reference, ...others] = referencesIn(findings);

  expect(run('nest.jar', 'bare.jar').status).toBe(0);
  expect([reference.ifFirst, others]).toEqual([['bare.jar'], []]);
  expect(run('bare.jar', 'nest.jar').stderr).toContain(reference.error);
});
