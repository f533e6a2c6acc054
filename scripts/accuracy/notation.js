// Short ways to write the lists of applications.
export const words = (text) => text.trim().split(/\s+/);
export const of = (group, artifacts, version) =>
  words(artifacts).map((artifact) => [group, artifact, version].filter(Boolean).join(':'));
export const boot = (version) => [`org.springframework.boot:spring-boot-dependencies:${version}`];
export const starters = (names) => words(names).map((name) => `org.springframework.boot:spring-boot-starter-${name}`);
