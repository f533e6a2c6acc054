// Tells whether a broken reference of a report is the one that a JVM threw on, from the line that was recorded.

const ERROR = /java\.lang\.(\w+Error|ClassNotFoundException|TypeNotPresentException): /g;
const ABSENT = ['NoClassDefFoundError', 'ClassNotFoundException', 'TypeNotPresentException'];
/** These say only that an initializer failed. Its cause, if it is known, follows them in the line. */
const WRAPPER = /^(ExceptionInInitializerError|BootstrapMethodError|NoClassDefFoundError: Could not initialize class)/;
/** classify.js cuts a line here. */
export const LINE_LENGTH = 300;

// The JVM writes a class with dots or slashes, and numbers its lambdas.
const plain = (text) => text.replace(/\$\$Lambda[$\w/]*/g, '$$$$Lambda').replaceAll('/', '.');

function parse(text) {
  const [, type, message] = /^(\w+): (.*)/s.exec(text) ?? [];
  if (!ABSENT.includes(type)) return { type, message: plain(message ?? '') };
  return { type: 'absent', message: plain(message.replace(/^Type /, '').replace(/^\[+L(.*);/, '$1')).split(' ')[0] };
}

/** The error in a line that names a class or member, or undefined if it has none. */
export function thrownIn(line) {
  const errors = Array.from(line.matchAll(ERROR), ({ index }) => line.slice(index + 'java.lang.'.length));
  const precise = errors.find((text) => !WRAPPER.test(text));
  return precise && parse(precise);
}

/** Whether `part` is in `text` at `index`, and is not just a piece of a longer name. */
const standsAt = (text, part, index) =>
  index >= 0 &&
  text.startsWith(part, index) &&
  !/[\w$.]$/.test(text.slice(0, index)) &&
  !/^\.?[\w$]/.test(text.slice(index + part.length));

/** A test for the `error` of a reference. */
export function matcherFor(line) {
  const thrown = thrownIn(line);
  const cause = plain(line.split(', from ')[1] ?? '');
  return (error) => {
    const { type, message } = parse(error);
    if (!message) return false;
    if (!thrown) {
      // An initializer threw an exception of its own, which may quote the class or the version that it refused.
      const canBeQuoted = type === 'absent' || type === 'ExceptionInInitializerError';
      return canBeQuoted && standsAt(cause, message, cause.indexOf(message));
    }
    if (type !== thrown.type) return false;
    const isCut = line.length >= LINE_LENGTH && type !== 'absent';
    // HotSpot adds notes on modules and loaders, which a report leaves out.
    return standsAt(thrown.message, message, 0) || (isCut && message.startsWith(thrown.message));
  };
}
