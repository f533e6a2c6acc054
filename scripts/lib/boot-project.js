const PARENT = `<parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId>
  <version>3.5.16</version><relativePath/></parent>`;
const ID = '<groupId>com.acme</groupId><artifactId>shop</artifactId><version>1-SNAPSHOT</version>';
const STARTERS = ['web', 'data-jpa', 'security', 'actuator'].map(
  (name) =>
    `<dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-${name}</artifactId></dependency>`,
);

const application = (name) => `package com.acme.${name};
  @org.springframework.boot.autoconfigure.SpringBootApplication
  public class Application {
    public static void main(String[] args) { org.springframework.boot.SpringApplication.run(Application.class, args); }
  }`;

/** The files of a Maven project with so many Spring Boot applications, which all have the same starters. */
export function bootProject(count) {
  const names = Array.from({ length: count }, (_, index) => `service${index + 1}`);
  const modules = names.flatMap((name) => [
    [
      `${name}/pom.xml`,
      `<project><modelVersion>4.0.0</modelVersion><parent>${ID}</parent><artifactId>${name}</artifactId></project>`,
    ],
    [`${name}/src/main/java/com/acme/${name}/Application.java`, application(name)],
    [`${name}/src/main/resources/application.properties`, `spring.application.name=${name}`],
  ]);
  return {
    'pom.xml': `<project><modelVersion>4.0.0</modelVersion>${PARENT}${ID}<packaging>pom</packaging>
      <modules>${names.map((name) => `<module>${name}</module>`).join('')}</modules>
      <dependencies>${STARTERS.join('')}</dependencies></project>`,
    ...Object.fromEntries(modules),
  };
}
