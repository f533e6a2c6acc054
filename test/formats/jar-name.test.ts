import { expect, it } from 'vitest';
import { parseJarName } from '../../src/formats/jar-name.js';

it.each(
  [
    ['guava-19.0.jar', 'guava', '19.0'],
    ['guava-27.0-jre.jar', 'guava', '27.0-jre'],
    ['commons-lang3-3.7.JAR', 'commons-lang3', '3.7'],
    ['log4j-1.2.17.jar', 'log4j', '1.2.17'],
    ['log4j-1.2-api-2.17.2.jar', 'log4j-1.2-api', '2.17.2'],
    ['spark-sql_2.12-3.5.10.jar', 'spark-sql_2.12', '3.5.10'],
    ['hibernate-core-7.4.17.Final.jar', 'hibernate-core', '7.4.17.Final'],
    ['jetty-util-9.4.20.v20190813.jar', 'jetty-util', '9.4.20.v20190813'],
    ['org.eclipse.core.runtime_3.12.0.v20160606-1342.jar', 'org.eclipse.core.runtime', '3.12.0.v20160606-1342'],
    ['app-1.0-20240101.120000-3.jar', 'app', '1.0-20240101.120000-3'],
    ['app-1-SNAPSHOT.war', 'app', '1-SNAPSHOT'],
    ['javax.inject-1.jar', 'javax.inject', '1'],
    ['json-20240303.jar', 'json', '20240303'],
    ['guava-r09.jar', 'guava', 'r09'],
    ['guava-19.0 (1).jar', 'guava', '19.0'],
    ['guava-19.0 - Copy.jar', 'guava', '19.0'],
    [
      'netty-transport-native-epoll-4.1.96.Final-linux-x86_64.jar',
      'netty-transport-native-epoll',
      '4.1.96.Final',
      'linux-x86_64',
    ],
    ['guice-4.2.3-no_aop.jar', 'guice', '4.2.3', 'no_aop'],
    ['app-1.0-jar-with-dependencies.jar', 'app', '1.0', 'jar-with-dependencies'],
    ['ojdbc8.jar', 'ojdbc8'],
    ['scala-xml_2.13.jar', 'scala-xml_2.13'],
    ['bcprov-jdk15on.jar', 'bcprov-jdk15on'],
  ].map(([file, artifact, version, classifier]) => ({ file, name: { artifact, version, classifier } })),
)('reads $file', ({ file, name }) => {
  expect(parseJarName(file)).toEqual(name);
});
