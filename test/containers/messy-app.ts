import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { compile, fetchJars, tempDir, under } from '../support/index.js';

const SERVLET_API = 'javax.servlet:javax.servlet-api:3.1.0';

/** What the application was built with. */
const NEEDED = [
  'com.google.guava:guava:27.0-jre',
  'com.google.guava:failureaccess:1.0',
  'com.fasterxml.jackson.core:jackson-core:2.9.10',
  'com.fasterxml.jackson.core:jackson-databind:2.9.10',
  'com.fasterxml.jackson.core:jackson-annotations:2.9.10',
  'org.apache.httpcomponents:httpclient:4.5.13',
  'org.apache.httpcomponents:httpcore:4.4.13',
  'commons-codec:commons-codec:1.11',
  'commons-io:commons-io:2.6',
  'org.apache.commons:commons-lang3:3.9',
  'org.slf4j:slf4j-api:1.7.30',
  'org.slf4j:jcl-over-slf4j:1.7.30',
  'ch.qos.logback:logback-classic:1.2.3',
  'ch.qos.logback:logback-core:1.2.3',
];

/** What years of copying jars by hand left beside them. */
const LEFTOVERS = [
  'com.google.guava:guava:19.0',
  'com.google.collections:google-collections:1.0',
  'com.fasterxml.jackson.core:jackson-core:2.4.6',
  'org.apache.httpcomponents:httpcore:4.2.5',
  'commons-io:commons-io:1.4',
  'commons-lang:commons-lang:2.6',
  'commons-logging:commons-logging:1.2',
  'org.slf4j:slf4j-log4j12:1.7.30',
  'log4j:log4j:1.2.17',
  'xml-apis:xml-apis:1.0.b2',
  'junit:junit:4.12',
  'org.hamcrest:hamcrest-core:1.3',
  SERVLET_API,
];

/** It uses each library as it starts, and then leaves a file that says what it got. */
const SERVLET = `package shop;
  import com.fasterxml.jackson.databind.ObjectMapper;
  import com.google.common.collect.ImmutableList;
  import java.io.*;
  import java.util.stream.Stream;
  import javax.servlet.ServletException;
  import org.apache.commons.io.FileUtils;
  import org.apache.commons.lang3.StringUtils;
  import org.slf4j.LoggerFactory;
  public class Orders extends javax.servlet.http.HttpServlet {
    @Override public void init() throws ServletException {
      try {
        org.apache.http.impl.client.HttpClients.createDefault().close();
        String json = new ObjectMapper().writeValueAsString(
            Stream.of("tea").map(StringUtils::capitalize).collect(ImmutableList.toImmutableList()));
        String logging = LoggerFactory.getILoggerFactory().getClass().getName();
        FileUtils.write(new File(getServletContext().getRealPath("/started.txt")), json + " " + logging, "UTF-8");
      } catch (IOException cause) {
        throw new ServletException(cause);
      }
    }
  }`;

const WEB_XML = `<web-app xmlns="http://xmlns.jcp.org/xml/ns/javaee" version="3.1"><servlet>
  <servlet-name>orders</servlet-name><servlet-class>shop.Orders</servlet-class><load-on-startup>1</load-on-startup>
  </servlet></web-app>`;

/** A folder that holds the web app `shop`. */
export function messyApp(): string {
  const jars = fetchJars([...NEEDED, ...LEFTOVERS]);
  const { files } = compile({ 'shop.Orders': SERVLET }, { classPath: fetchJars([...NEEDED, SERVLET_API]) });
  return tempDir(
    under('shop/WEB-INF', {
      'web.xml': WEB_XML,
      ...under('classes', { ...files, 'logback.xml': '<configuration><root level="OFF"/></configuration>' }),
      ...under('lib', Object.fromEntries(jars.map((path) => [basename(path), readFileSync(path)]))),
    }),
  );
}
