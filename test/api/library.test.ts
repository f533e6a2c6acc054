import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import * as api from '../../src/index.js';
import { left, project, right } from '../policy/jars.js';
import { projectRoot, run, writeFiles } from '../support/index.js';

const scans: Record<string, (options: api.ScanOptions) => Promise<api.Result>> = {
  analyze: api.analyze,
  jars: api.jars,
  jaxp: api.jaxp,
  which: (options) => api.which('shared.Util', options),
  why: (options) => api.why('java.lang.NoClassDefFoundError: a/B', options),
  diff: (options) => api.diff(options.inputs?.[0] ?? '', 'lib', options),
};

describe('the library', () => {
  it('exports this and no more, since each export is a promise', () => {
    expect(Object.keys(api).sort().join(' ')).toBe(
      'JarclashError analyze diff diffSince explain formatOf isCompatibleWith jars jaxp loadConfig render unused upgrade which why writeReport',
    );
  });

  describe.each(Object.entries(scans))('%s', (_, scan) => {
    const options = { cwd: project(left, right), inputs: ['lib'] };

    it('reports progress', async () => {
      const steps: api.Progress[] = [];
      await scan({ ...options, onProgress: (step) => steps.push(step) });
      expect(steps.at(-1)).toEqual({ done: 2, total: 2 });
    });

    it("rejects with the signal's reason, before and during the scan", async () => {
      const reason = new Error('Enough');
      await expect(scan({ ...options, signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
      const controller = new AbortController();
      const onProgress = () => controller.abort(reason);
      await expect(scan({ ...options, signal: controller.signal, onProgress })).rejects.toBe(reason);
    });

    it('rejects a missing input with JarclashError', async () => {
      await expect(scan({ ...options, inputs: ['absent'] })).rejects.toBeInstanceOf(api.JarclashError);
    });
  });

  it('writes no baseline once it is aborted', async () => {
    const cwd = project(left, right);
    const controller = new AbortController();
    const options = { cwd, inputs: ['lib'], updateBaseline: true, signal: controller.signal };
    await expect(api.analyze({ ...options, onProgress: () => controller.abort() })).rejects.toThrow('aborted');
    expect(readdirSync(cwd)).toEqual(['lib']);
  });

  it('reads no configuration unasked, prints nothing and sets no exit code', () => {
    const cwd = writeFiles(project(left, right), { 'jarclash.config.json': '{ "failOn": ["never"] }' });
    const program = `
      import { analyze } from '${pathToFileURL(join(projectRoot, 'dist/index.js'))}';
      const { passed } = await analyze({ inputs: ['lib'] });
      const { name } = await analyze({ inputs: ['absent'] }).catch((error) => error);
      console.log(passed, name);`;
    expect(run(process.execPath, ['--input-type=module', '-e', program], { cwd })).toEqual({
      status: 0,
      stdout: 'false JarclashError\n',
      stderr: '',
    });
  });
});
