const starters = (version, names) =>
  names.map((name) => `org.springframework.boot:spring-boot-starter-${name}:${version}`);

export const bootStarters = (version) => starters(version, ['web', 'data-jpa', 'security', 'actuator']);

/** Real applications by name. A set is these artifacts and all that they need at run time. */
export const jarSets = {
  boot3: bootStarters('3.5.16'),
  boot4: bootStarters('4.2.0'),
  shop: [...starters('3.5.16', ['web', 'data-jpa']), 'com.h2database:h2:2.3.232'],
  webflux: starters('3.5.16', ['webflux']),
  spark: ['org.apache.spark:spark-sql_2.12:3.5.10', 'org.apache.hadoop:hadoop-client:3.3.6'],
  poi: ['org.apache.poi:poi-ooxml:5.5.1'],
  kafka: ['org.apache.kafka:kafka-clients:4.4.0'],
  grpc: ['io.grpc:grpc-netty:1.85.1'],
  hibernate: ['org.hibernate.orm:hibernate-core:7.4.17.Final'],
};
