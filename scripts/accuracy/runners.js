// What starts an application that has no main class. A runner is no part of what is audited.
import { fetchJars } from '../lib/maven.js';
import { of } from './notation.js';
import { compile } from './stage.js';

const tomcat = (version, compiler = '3.33.0') => [
  ...of('org.apache.tomcat.embed', 'tomcat-embed-core tomcat-embed-jasper tomcat-embed-el', version),
  `org.apache.tomcat:tomcat-annotations-api:${version}`,
  `org.eclipse.jdt:ecj:${compiler}`,
];

/** A runner is compiled against its `api`, which the application brings, or against `jars` of its own. */
const RUNNERS = {
  platform: {
    main: 'RunPlatform',
    api: of('org.junit.platform', 'junit-platform-launcher junit-platform-engine junit-platform-commons', '1.9.3'),
  },
  junit4: { main: 'RunJUnit4', api: ['junit:junit:4.13.2'] },
  testng: { main: 'RunTestNg', api: ['org.testng:testng:7.8.0'] },
  tomcat9: { main: 'Deploy', sources: 'tomcat', jars: tomcat('9.0.83') },
  // The JSP compiler that Tomcat 9 ships, the last to run on Java 8.
  'tomcat9-java8': {
    main: 'Deploy',
    sources: 'tomcat',
    jars: tomcat('9.0.83', '3.26.0'),
    properties: ['deploy.strict=true'],
  },
  tomcat10: { main: 'Deploy', sources: 'tomcat', jars: tomcat('10.1.34') },
};

/** The `main` class that starts an application, and the `classPath` and system `properties` that it adds. */
export function runnerOf(app) {
  if (!app.runner) return { main: app.main, classPath: [] };
  const { main, sources = app.runner, api = [], jars = [], properties } = RUNNERS[app.runner];
  return {
    main,
    properties,
    classPath: [compile(`runners/${sources}`, [...api, ...jars], app.release), ...fetchJars(jars)],
  };
}
