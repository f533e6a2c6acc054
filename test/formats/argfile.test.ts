import { describe, expect, it } from 'vitest';
import { parseArgfile } from '../../src/formats/argfile.js';
import { parseJavaCommand } from '../../src/formats/java-command.js';
import { compile, describeWith, java, outputOf, tempDir } from '../support/index.js';

const rows: [name: string, text: string, args: string[]][] = [
  ['any white space', 'a \t b\n\n\fc', ['a', 'b', 'c']],
  ['comments', '# one\na # two\nb', ['a', 'b']],
  ['a comment that touches an argument, which is lost', 'a b#two\n c', ['a', 'c']],
  ['both quotes', `"a b" 'c "d"' "#e"`, ['a b', 'c "d"', '#e']],
  ['quotes within an argument', 'a"b c"d', ['ab cd']],
  ['an empty argument', 'a "" b', ['a', '', 'b']],
  ['a backslash outside quotes', 'C:\\new\\a.jar', ['C:\\new\\a.jar']],
  ['escapes inside quotes', '"C:\\\\lib\\t\\"\\x"', ['C:\\lib\t"x']],
  ['a continued line', '"a.jar:\\\n\n     b.jar"', ['a.jar:b.jar']],
  ['a quote that the line ends', '"a b\nc', ['a b', 'c']],
  ['another argfile, which is not read', '@other', ['@other']],
  ['a no-break space', 'a\u00a0b', ['a\u00a0b']],
];

describe('parseArgfile', () => {
  it.each(rows)('%s', (_, text, args) => expect(parseArgfile(text)).toEqual(args));
});

describeWith('jdk17', 'the java launcher', () => {
  const Echo = `class Echo {
    public static void main(String[] args) { for (String arg : args) System.out.print(arg + "\\0"); }
  }`;
  it.each(rows)('%s', (_, text, args) => {
    const options = { cwd: tempDir({ args: `Echo\n${text}` }), env: { LC_ALL: 'C.UTF-8' } };
    const output = outputOf(java(['-cp', compile({ Echo }).directory, '@args'], options));
    expect(output.split('\0').slice(0, -1)).toEqual(args);
  });
});

describe('parseJavaCommand', () => {
  const parse = (command: string) => parseJavaCommand(command.split(' '));

  it.each(['-cp a', '-classpath a', '--class-path a', '--class-path=a', '-cp b -cp a'])(
    'finds the class path in %s',
    (command) => {
      expect(parse(command).classPath).toBe('a');
    },
  );

  it('passes over other options and their values', () => {
    const command = parse('-Xmx1g --add-opens java.base/java.io=ALL-UNNAMED -Da=b=c -Dflag -p mods -cp a Main');
    expect(command).toMatchObject({
      options: expect.arrayContaining(['-Xmx1g', '--add-opens=java.base/java.io=ALL-UNNAMED']),
      classPath: 'a',
      modulePath: 'mods',
      properties: { a: 'b=c', flag: '' },
      operands: ['Main'],
    });
  });

  it("leaves the program's arguments alone", () => {
    expect(parse('-cp a Main -cp b -Dx=1')).toEqual(parse('-cp a Main'));
    expect(parse('-p a -m m/a.Main -cp b')).toEqual(parse('-p a'));
    expect(parse('-p a --module=m -cp b')).toEqual(parse('-p a'));
    expect(parse('a.Main -cp b').classPath).toBeUndefined();
  });

  it('lets -jar replace the class path', () => {
    expect(parse('-cp a -jar app.jar input.txt')).toMatchObject({ classPath: undefined, jar: 'app.jar' });
  });

  it('reads a plain list as inputs', () => {
    expect(parse('a.jar b=1.jar').operands).toEqual(['a.jar', 'b=1.jar']);
  });
});
