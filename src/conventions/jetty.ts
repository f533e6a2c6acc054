// What Jetty shows and hides of its own class path. Names have slashes.
// From the protected and hidden classes of WebAppContext in 9.4, and of each Configuration in 12.

export const OWN = 'org/eclipse/jetty/';
export const PROTECTED =
  /^(javax|jakarta|org\/xml|org\/w3c|org\/eclipse\/jetty\/(ee\d+\/)?(jmx|jndi|jaas|security\/jaas|jsp|servlet$|websocket|continuation|util\/(annotation|log)))(\/|$)/;
export const EXPOSED_PACKAGES =
  /^org\/eclipse\/jetty\/(ee\d+\/)?(jmx|jndi|jaas|security\/jaas|jsp|apache|servlets|servlet\/listener|websocket|continuation|alpn|util\/(annotation|log))(\/|$)/;
export const EXPOSED_CLASSES =
  /^org\/eclipse\/jetty\/((ee\d+\/)?servlet\/(Default|NoJsp|Statistics)Servlet|server\/session\/SessionData)(\$|$)/;
export const PARTLY_EXPOSED_PACKAGES = /^org\/eclipse\/jetty\/((ee\d+\/)?servlet|server\/session)$/;
/** The APIs that the modules of jetty-home add. */
export const APIS =
  /^((javax|jakarta)\/(annotation(\/security|\/sql)?$|el|servlet|websocket|security\/auth\/message|transaction|inject|interceptor|enterprise|decorator)|javax\/mail|org\/apache\/(el|jasper|juli|taglibs))(\/|$)/;

/** From this version on Jetty logs through SLF4J, and its logging modules hide that and all of lib/logging. */
export const HIDES_LOGGING_FROM = 10;
