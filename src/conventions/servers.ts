// What servers bring to an application, and what they do not let it replace. Names have slashes.

/** Servlet 6.0, 10.7.2: an application may not override its container's classes. These are in every container. */
export const SERVLET_CONTAINER_API = /^(javax|jakarta)\/(servlet(?!\/jsp\/jstl)|el|websocket)(\/|$)/;

/** WebappClassLoaderBase.filter. Tomcat 9 means the javax names, and later ones the jakarta names. */
export const TOMCAT_PARENT_FIRST =
  /^((javax|jakarta)\/(annotation|el|servlet(?!\/jsp\/jstl)|websocket|security\/auth\/message)|org\/apache\/(catalina|coyote|el|jasper|juli|naming|tomcat(?!\/jdbc)))(\/|$)/;
/** The packages of the jars in Tomcat's lib and bin. */
export const IN_TOMCAT =
  /^((javax|jakarta)\/(annotation(\/security|\/sql)?$|el|servlet(?!\/jsp\/jstl)|websocket|security\/auth\/message)|org\/apache\/(catalina|coyote|el|jasper|juli|naming|tomcat)|org\/eclipse\/jdt)(\/|$)/;
/** tomcat-juli.jar lies in bin, and not in lib. */
export const IN_TOMCAT_BIN = /^org\/apache\/juli(\/|$)/;
/** The namespaces of the Jakarta EE platform and of MicroProfile. */
export const ENTERPRISE_API = /^(javax|jakarta|org\/eclipse\/microprofile)\//;
/** The own APIs of WildFly, WebLogic, Payara and WebSphere, and their implementations of JPA, JAX-RS and Faces. */
export const IN_FULL_SERVERS =
  /^(org\/(jboss|wildfly|hibernate|glassfish|omg|eclipse\/persistence|apache\/myfaces)|weblogic|commonj|fish\/payara|com\/(ibm\/(websphere|wsspi)|sun\/(appserv|enterprise|faces)))(\/|$)/;

/** What no servlet container implements. By each specification's SPI, every implementation registers or extends a hook. */
export const FULL_SERVER_APIS = ['javax', 'jakarta'].flatMap((root) =>
  [
    { name: 'EJB', folder: 'ejb', hooks: ['spi/EJBContainerProvider'] },
    { name: 'CDI', folder: 'enterprise', hooks: ['inject/spi/CDIProvider', 'inject/spi/BeanManager'] },
    { name: 'JAX-RS', folder: 'ws/rs', hooks: ['ext/RuntimeDelegate', 'client/ClientBuilder'] },
    { name: 'JPA', folder: 'persistence', hooks: ['spi/PersistenceProvider'] },
  ].map(({ name, folder, hooks }) => {
    const prefix = `${root}/${folder}/`;
    return { name, prefix, hooks: hooks.map((hook) => prefix + hook) };
  }),
);
