// How the readers of services choose a provider, by the Javadoc of each one's look-up method. Names have dots.

const anyOf = (patterns: string[]): RegExp => new RegExp(`^(${patterns.join('|')})$`);

/** The reader of these takes the first provider. Callers see only what a specification defines, so any will do. */
export const ANY_ONE_PROVIDER = anyOf([
  '(javax|jakarta).(el.ExpressionFactory|json.(bind.spi.JsonbProvider|spi.JsonProvider))',
  '(javax|jakarta).(mail.util.StreamProvider|validation.spi.ValidationProvider|websocket.ContainerProvider)',
  '(javax|jakarta).ws.rs.client.ClientBuilder',
  '(javax|jakarta).xml.(bind.JAXBContext(Factory)?|soap.(MessageFactory|SAAJMetaFactory|SOAP(Connection)?Factory))',
  'org.apache.commons.logging.LogFactory',
]);

/** So does the reader of these, but a provider is part of a runtime that expects to get its own. */
export const ONE_RUNTIME = anyOf([
  '(javax|jakarta).(enterprise.inject.spi.CDIProvider|ws.rs.ext.RuntimeDelegate|xml.ws.spi.Provider)',
  'java.(lang.System\\$LoggerFinder|net.spi.InetAddressResolverProvider|util.prefs.PreferencesFactory)',
  'java.nio.channels.spi.(Selector|AsynchronousChannel)Provider',
  'com.sun.net.httpserver.spi.HttpServerProvider',
]);

/** JAXB reads this file itself, and calls a static method of the class that it names: see the Javadoc of JAXBContext. */
export const FACTORY_METHODS: ReadonlyMap<string, string> = new Map([
  ['javax.xml.bind.JAXBContext', 'createContext'],
  ['jakarta.xml.bind.JAXBContext', 'createContext'],
]);
