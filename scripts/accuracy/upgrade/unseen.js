// The unseen applications of the Java 8 era. Do not read this file, or their sources, while you work on the rules.
// They go by number in every path, so that no listing gives them away.
import { boot, of, starters } from '../notation.js';

const H2 = 'com.h2database:h2:1.4.197';

export const unseen = [
  { name: 'boot15-web', boms: boot('1.5.22.RELEASE'), dependencies: starters('web') },
  { name: 'groovy', dependencies: ['org.codehaus.groovy:groovy-all:2.4.15'] },
  { name: 'hibernate5', dependencies: ['org.hibernate:hibernate-core:5.4.10.Final', H2] },
  { name: 'javamail', dependencies: ['com.sun.mail:javax.mail:1.5.6'] },
  {
    name: 'jersey',
    dependencies: [
      'org.glassfish.jersey.containers:jersey-container-grizzly2-http:2.25.1',
      'org.glassfish.jersey.media:jersey-media-json-jackson:2.25.1',
    ],
  },
  { name: 'kryo', dependencies: ['com.esotericsoftware:kryo:4.0.2'] },
  { name: 'mockito2', dependencies: ['junit:junit:4.12', 'org.mockito:mockito-core:2.23.4'] },
  { name: 'netty', dependencies: ['io.netty:netty-all:4.1.25.Final'] },
  {
    name: 'spring3-xml',
    dependencies: [...of('org.springframework', 'spring-context spring-jdbc', '3.2.18.RELEASE'), H2],
  },
  {
    name: 'spring5-war',
    runner: 'tomcat9-java8',
    args: ['/stock/bolts', '"count":5'],
    provided: ['javax.servlet:javax.servlet-api:3.1.0'],
    dependencies: [
      'org.springframework:spring-webmvc:5.0.8.RELEASE',
      'com.fasterxml.jackson.core:jackson-databind:2.9.6',
    ],
  },
  { name: 'direct-buffer', dependencies: ['commons-io:commons-io:2.6'] },
  { name: 'gson', dependencies: ['com.google.code.gson:gson:2.8.2'] },
  { name: 'mybatis', dependencies: ['org.mybatis:mybatis:3.4.6', H2] },
  { name: 'self-signed', dependencies: ['commons-codec:commons-codec:1.10'] },
].map((app, index) => ({ ...app, folder: `unseen-${index + 1}` }));
