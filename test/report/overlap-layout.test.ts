import { describe, expect, it } from 'vitest';
import { overlapClusters } from '../../src/report/html/overlap-layout.js';
import { jar, under } from '../support/index.js';
import { audit } from './fixtures.js';

const range = ({ start, width }) => [start, start + width];

describe('the layout of the overlap picture', () => {
  it('gives each distinct class one place, so that jars line up where they share', async () => {
    const jars = {
      'hub.jar': jar({ classes: ['h.H', 'a.A1', 'a.A2', 'a.A3', 'b.B'] }),
      'a.jar': jar({
        classes: ['a.A1', { name: 'a.A2', source: 'Other' }, { name: 'a.A3', methods: ['m()V'] }, 'a.Own'],
      }),
      'b.jar': jar({ classes: ['b.B'] }),
      'x.jar': jar({ classes: ['x.X'] }),
      'y.jar': jar({ classes: ['x.X'] }),
      'alone.jar': jar({ classes: ['z.Z'] }),
    };
    const [first, second, ...rest] = overlapClusters(await audit(under('lib', jars)));
    expect(first.width).toBe(6);
    expect(first.rows.map((row) => [row.jar, row.sharedCount, range(row.own), ...row.shared.map(range)])).toEqual([
      ['lib/hub.jar', 4, [0, 1], [1, 4], [5, 6]],
      ['lib/a.jar', 3, [4, 5], [1, 4]],
      ['lib/b.jar', 1, [6, 6], [5, 6]],
    ]);
    expect(first.rows[1].shared[0].parts.map((part) => [part.difference, ...range(part)])).toEqual([
      ['different-api', 1, 2],
      ['same-api', 2, 3],
      ['identical', 3, 4],
    ]);
    expect(second.rows.map((row) => row.jar)).toEqual(['lib/x.jar', 'lib/y.jar']);
    expect(rest).toEqual([]);
  });
});
