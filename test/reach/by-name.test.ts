import { expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { referencesIn } from '../linkage/run-mains.js';
import { classFiles, jar, tempDir, under } from '../support/index.js';

const BROKEN = { method: '<init>()V', calls: ['invokestatic org.lib.Api.gone()V'] };
const SETTER = { method: 'setName(Ljava/lang/String;)V', calls: BROKEN.calls };

/** The path to a break in a class of a jar that no code of the web app uses. */
async function pathIn(files, jarFiles = {}, method = BROKEN, options = {}) {
  const cwd = tempDir({
    ...under('WEB-INF/classes', classFiles([{ name: 'app.Main', calls: ['ldc org.user.Registry'] }])),
    'WEB-INF/lib/lib.jar': jar({ classes: ['org.lib.Api'] }),
    'WEB-INF/lib/user.jar': jar({
      classes: ['org.user.Registry', { name: 'org.user.Part', methods: [method] }],
      files: jarFiles,
    }),
    ...files,
  });
  const [{ severity, path }] = referencesIn((await analyze({ cwd, inputs: ['.'], ...options })).findings);
  expect(severity).toBe(path ? 'error' : 'warning');
  return path?.slice(0, -1).join(' ');
}

const listener = '<web-app><listener><listener-class>org.user.Part</listener-class></listener></web-app>';
const beans = '<beans><bean id="part" class="org.user.Part"/></beans>';

it('finds no path to a class that nothing names, or only a comment', async () => {
  expect(await pathIn({})).toBeUndefined();
  expect(await pathIn({ 'WEB-INF/web.xml': `<web-app><!-- org.user.Part --></web-app>` })).toBeUndefined();
  expect(await pathIn({}, { 'unused.xml': beans })).toBeUndefined();
});

it.each([
  ['WEB-INF/web.xml', { 'WEB-INF/web.xml': listener }, {}],
  ['META-INF/web-fragment.xml', {}, { 'META-INF/web-fragment.xml': listener }],
  [
    'META-INF/persistence.xml',
    {},
    { 'META-INF/persistence.xml': '<persistence><class>org.user.Part</class></persistence>' },
  ],
  [
    'WEB-INF/web.xml beans.xml',
    { 'WEB-INF/web.xml': '<web-app><param-value>classpath:beans.xml</param-value></web-app>' },
    { 'beans.xml': beans },
  ],
  [
    'app.Main.main META-INF/spring.factories (Registry)',
    {},
    { 'META-INF/spring.factories': 'org.user.Registry=\\\n  org.user.Part\n' },
  ],
  [
    'app.Main.main META-INF/spring/org.user.Registry.imports',
    {},
    { 'META-INF/spring/org.user.Registry.imports': '# Parts\norg.user.Part\n' },
  ],
])('starts it from %s', async (start, files, jarFiles) => {
  expect(await pathIn(files, jarFiles)).toBe(`${start} org.user.Part.<init>`);
});

it("starts the handler of a namespace only for XML that uses it, and nothing from Boot's index of conditions", async () => {
  const listed = {
    'META-INF/spring.handlers': 'http\\://user.org/parts=org.user.Part\n',
    'META-INF/spring-autoconfigure-metadata.properties': 'a.B.ConditionalOnClass=org.user.Part\n',
  };
  const using = (uri: string) => ({
    'WEB-INF/web.xml': `<web-app xmlns:p="${uri}"><param-value>${Object.keys(listed).join(' ')}</param-value></web-app>`,
  });
  expect(await pathIn(using('http://user.org/parts'), listed)).toBe('WEB-INF/web.xml org.user.Part.<init>');
  expect(await pathIn(using('http://user.org/other'), listed)).toBeUndefined();
});

it('calls the setters of a bean in Spring XML', async () => {
  expect(await pathIn({ 'WEB-INF/context.xml': beans }, {}, SETTER)).toBe('WEB-INF/context.xml org.user.Part.setName');
});

it('counts a class in the class log as reached', async () => {
  const files = { 'run.log': '[0.1s][info][class,load] org.user.Part source: file:/srv/WEB-INF/lib/user.jar\n' };
  expect(await pathIn(files, {}, SETTER, { classLog: 'run.log' })).toBe('the class log org.user.Part.setName');
});

const TAG_LIBRARY = {
  'META-INF/user.tld':
    '<taglib><uri>urn:user</uri><tag><name>part</name><tag-class>org.user.Part</tag-class></tag></taglib>',
};
const PAGE = '<%@ taglib\n  uri="urn:user"\n  prefix=\'u\' %>\n<u:part/>\n';

it.each([
  ['a page', 'index.jsp', PAGE],
  ['a page from Windows', 'index.jsp', `\ufeff${PAGE.replaceAll('\n', '\r\n')}`],
  ['a page in UTF-16', 'index.jsp', Buffer.from(`\ufeff${PAGE}`, 'utf16le')],
  ['a JSP document', 'shop/cart.jspx', '<html xmlns:u="urn:user"><u:part/></html>'],
  ['a tag file', 'WEB-INF/tags/box.tag', PAGE],
])('starts a tag handler from %s', async (_, name, text) => {
  expect(await pathIn({ [name]: text }, TAG_LIBRARY)).toBe(`/${name} org.user.Part.<init>`);
});

it.each([
  ['by its name', '<param-value>/WEB-INF/shop-servlet.xml</param-value>'],
  ['by a pattern', '<param-value>/WEB-INF/*-servlet.xml</param-value>'],
  ['after a servlet', '<servlet-name>shop</servlet-name>'],
  ['not at all', ''],
])('runs an own bean only if web.xml names its file: %s', async (_, element) => {
  const cwd = tempDir({
    ...under(
      'WEB-INF/classes',
      classFiles([{ name: 'app.Bean', methods: [{ method: '<init>()V', calls: ['new net.absent.Thing'] }] }]),
    ),
    'WEB-INF/web.xml': `<web-app>${element}</web-app>`,
    'WEB-INF/shop-servlet.xml': '<beans><bean class="app.Bean"/></beans>',
  });
  expect((await analyze({ cwd, inputs: ['.'] })).passed).toBe(element === '');
});
