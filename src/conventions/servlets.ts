// How a servlet container starts a web app's code. Names have slashes.

const inBothNamespaces = (...names: string[]): string[] =>
  names.flatMap((name) => [`javax/servlet/${name}`, `jakarta/servlet/${name}`]);

/** Servlet 6.0, 8.1: the container scans for these, unless a descriptor says that its metadata is complete. */
export const DEPLOYED = inBothNamespaces('annotation/WebServlet', 'annotation/WebFilter', 'annotation/WebListener');

/** Servlet 6.0, 8.2.4: an initializer is given the classes that it asks for, whatever the metadata. */
export const INITIALIZERS = inBothNamespaces('ServletContainerInitializer');
export const HANDLES_TYPES = inBothNamespaces('annotation/HandlesTypes');

/** Servlet 6.0, 2.3.2, 6.2.1 and 11.3: the first call to a servlet, a filter and a listener, as `name.descriptor`. */
export const FIRST_CALLS = [
  ...inBothNamespaces('ServletConfig', 'FilterConfig').map((type) => `init.(L${type};)V`),
  ...inBothNamespaces('ServletContextEvent').map((type) => `contextInitialized.(L${type};)V`),
];

/** Servlet 6.0, 14: the elements of a descriptor that name a class to deploy. */
export const WEB_XML = 'WEB-INF/web.xml';
export const DEPLOYED_CLASS = /<(?:servlet|filter|listener)-class>\s*([\w$.]+)/g;

/** Servlet 6.0, 8.2.1; Faces 4.0, 11.3.2. */
export const WEB_FRAGMENT = 'META-INF/web-fragment.xml';
export const FACES_CONFIG = 'META-INF/faces-config.xml';

/** The descriptors of Faces, CDI, EJB, web services and portlets, as each specification names its own. */
export const READ_BY_SERVER = ['faces-config', 'beans', 'ejb-jar', 'webservices', 'portlet'].map(
  (name) => `WEB-INF/${name}.xml`,
);

/** Pages 3.1, 1.1.8 and 8.3: pages, and the fragments and tag files that they take in. 7.3.1: where a jar has its TLDs. */
export const PAGE = /\.(jsp|tag)[xf]?$/;
export const TAG_LIBRARY = /^(META|WEB)-INF\/.*\.tld$/;
