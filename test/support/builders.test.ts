import { expect, it } from 'vitest';
import { compileAll, describeWith, itWith, jar, java, tempDir, zip } from './index.js';

const library = [
  { name: 'lib.Api', modifiers: 'interface', methods: ['abstract run(JLjava/lang/String;)D', 'static of()I'] },
  {
    name: 'lib.Impl',
    implements: ['lib.Api'],
    fields: ['static COUNT:I', 'size:J'],
    methods: ['<init>()V', '<init>([[IF)V', 'run(JLjava/lang/String;)D'],
  },
];

function runMain(main, options = {}) {
  const cwd = tempDir({ 'app.jar': jar({ classes: [...library, { name: 'Main', ...main }] }) });
  return java(['-cp', 'app.jar', 'Main'], { cwd, ...options });
}

describeWith('jdk17', 'the class builder', () => {
  it('writes every kind of instruction so that a JVM verifies and runs it', () => {
    const calls = [
      'new lib.Impl',
      'new lib.Impl([[IF)V',
      'ldc lib.Api',
      'checkcast lib.Api',
      'instanceof lib.Api',
      'getstatic lib.Impl.COUNT:I',
      'putstatic lib.Impl.COUNT:I',
      'getfield lib.Impl.size:J on lib.Impl',
      'putfield lib.Impl.size:J on lib.Impl',
      'invokestatic interface lib.Api.of()I',
      'invokevirtual lib.Impl.run(JLjava/lang/String;)D on lib.Impl',
      'invokeinterface lib.Api.run(JLjava/lang/String;)D on lib.Impl',
    ];
    expect(runMain({ calls })).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  it('writes calls that fail, and handlers that catch the failure', () => {
    const calls = ['invokestatic lib.Impl.gone()V'];
    expect(runMain({ calls }).stderr).toContain("NoSuchMethodError: 'void lib.Impl.gone()'");
    expect(runMain({ calls, catches: 'java.lang.LinkageError' }).status).toBe(0);
  });

  itWith('jdk25', 'writes the bytecode version that is asked for', () => {
    expect(runMain({ calls: [], java: 25 }).stderr).toContain('UnsupportedClassVersionError');
    expect(runMain({ calls: [], java: 25 }, { jdk: 25 }).status).toBe(0);
  });
});

itWith('jdk17', 'compiles two versions of a class and a caller in one call', () => {
  const { old, caller } = compileAll({
    old: { sources: { 'a.A': 'package a; public class A {}' } },
    current: { sources: { 'a.A': 'package a; public class A { public static void run() {} }' } },
    caller: {
      sources: { Main: 'class Main { public static void main(String[] s) { a.A.run(); } }' },
      uses: ['current'],
    },
  });
  const cwd = tempDir({ 'app.jar': zip({ ...old.files, ...caller.files }, { zip64: true }) });
  expect(java(['-cp', 'app.jar', 'Main'], { cwd }).stderr).toContain("NoSuchMethodError: 'void a.A.run()'");
});
