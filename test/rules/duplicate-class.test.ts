import { describe, expect, it } from 'vitest';
import { auditLib, findingsOf, manyClasses } from '../support/audit.js';
import { type ClassSpec, classFile } from '../support/index.js';

async function compare(a: Partial<ClassSpec>, b: Partial<ClassSpec>, options = {}) {
  const jars = { 'a.jar': { classes: [{ name: 'p.X', ...a }] }, 'b.jar': { classes: [{ name: 'p.X', ...b }] } };
  return findingsOf(await auditLib(jars, options), 'duplicate-class')[0];
}

describe('duplicate-class', () => {
  it.each([
    ['identical', 'info', {}],
    ['same-api', 'warning', { source: 'Other.java' }],
    ['same-api', 'warning', { methods: ['private secret()V', 'synthetic static access$000()V'] }],
    [
      'same-api',
      'warning',
      { java: 4, methods: ['package synthetic static class$(Ljava/lang/String;)Ljava/lang/Class;'] },
    ],
    ['different-api', 'error', { methods: ['run()V'] }],
    ['different-api', 'error', { fields: ['package size:I'] }],
    ['different-api', 'error', { modifiers: 'final' }],
    ['different-api', 'error', { implements: ['java.io.Serializable'] }],
  ])('grades %s as %s for %j', async (difference, severity, change) => {
    expect(await compare({}, change)).toMatchObject({ severity, facts: { classes: [{ name: 'p.X', difference }] } });
  });

  it('lists the members that differ, with the jars that have them', async () => {
    const { facts } = await compare({ methods: ['static of(I)V', 'both()V'] }, { methods: ['of(I)V', 'both()V'] });
    expect(facts.classes[0].members).toEqual([
      { member: 'public static void of(int)', jars: ['lib/a.jar'] },
      { member: 'public void of(int)', jars: ['lib/b.jar'] },
    ]);
  });

  it('grades the same in a quick run', async () => {
    const classes = (methods: string[]) =>
      Array.from({ length: 40 }, (_, n) => ({ name: `p.C${n}`, methods: n === 17 ? methods : [] }));
    const jars = { 'a.jar': { classes: classes([]) }, 'b.jar': { classes: classes(['run()V']) } };
    const [full, quick] = await Promise.all([false, true].map((quick) => auditLib(jars, { quick })));
    expect(findingsOf(quick, 'duplicate-class')[0].facts).toEqual(findingsOf(full, 'duplicate-class')[0].facts);
    expect(findingsOf(quick, 'duplicate-class')[0].severity).toBe('error');
  });

  it('names the winner only where the order is known', async () => {
    const change = { methods: ['run()V'] };
    expect(await compare({}, change)).toMatchObject({ orderDependent: true, facts: { winner: null } });
    expect(await compare({}, change, { inputs: ['lib/b.jar', 'lib/a.jar'] })).toMatchObject({
      orderDependent: false,
      facts: { winner: 'lib/b.jar' },
    });
  });

  it('offers to remove a jar that another stands in for, and none for a stray class', async () => {
    const fixOf = async (shared: number) => {
      const bridge = [
        ...manyClasses('org.log', shared, 'bridge'),
        ...Array.from({ length: 10 }, (_, n) => ({
          name: `org.log.Own${n}`,
          calls: ['invokestatic org.facade.Log.write()V'],
        })),
      ];
      const jars = {
        'logging-1.2.jar': { classes: manyClasses('org.log', 28) },
        'bridge-5.3.jar': { classes: bridge },
      };
      return findingsOf(await auditLib(jars), 'duplicate-class')[0].fix;
    };
    expect(await fixOf(5)).toMatchObject({ remove: ['lib/logging-1.2.jar'], verified: true });
    expect(await fixOf(1)).toMatchObject({ action: 'none' });
  });

  it('makes one finding per set of jars', async () => {
    const report = await auditLib({
      'a.jar': { classes: ['p.All', 'p.One', 'q.Two'] },
      'b.jar': { classes: ['p.All', 'p.One', 'q.Two'] },
      'c.jar': { classes: ['p.All'] },
    });
    const sets = findingsOf(report, 'duplicate-class').map(({ jars, facts }) => [
      jars.length,
      facts.classes.map(({ name }) => name),
    ]);
    expect(sets).toEqual([
      [2, ['p.One', 'q.Two']],
      [3, ['p.All']],
    ]);
  });

  it('fails on identical copies only when asked to', async () => {
    const jars = { 'a.jar': { classes: ['p.X'] }, 'b.jar': { classes: ['p.X'] } };
    expect((await auditLib(jars)).passed).toBe(true);
    expect((await auditLib(jars, { failOn: ['duplicate-class'] })).passed).toBe(false);
  });

  it("is quiet about descriptors and a jar's own versioned copies", async () => {
    const descriptors = (source: string) => ({
      'module-info.class': classFile({ name: 'module-info', source }),
      'p/package-info.class': classFile({ name: 'p.package-info', source }),
    });
    const versioned = { 'META-INF/versions/11/q/Y.class': classFile({ name: 'q.Y', methods: ['run()V'] }) };
    const report = await auditLib({
      'a.jar': {
        classes: ['q.Y'],
        manifest: { 'Multi-Release': 'true' },
        files: { ...descriptors('A'), ...versioned },
      },
      'b.jar': { files: descriptors('B') },
    });
    expect(report.findings).toEqual([]);
  });
});
