// Libraries with all that they bring. That they are healthy is model-labelled: a main class is compiled, and never run.
import { bootMain, plainMain } from '../../lib/main-classes.js';
import { boot } from '../healthy.js';

/** The dependencies, and what the main class does if there is one. */
// biome-ignore format: a table, one stack a line
const STACKS = {
  'asciidoctor': ['org.asciidoctor:asciidoctorj:3.0.1', 'org.asciidoctor.Asciidoctor.Factory.create().convert("a", org.asciidoctor.Options.builder().build());'],
  'batik': ['org.apache.xmlgraphics:batik-transcoder:1.20 org.apache.xmlgraphics:batik-codec:1.20', 'new org.apache.batik.transcoder.image.PNGTranscoder().transcode(new org.apache.batik.transcoder.TranscoderInput(System.in), new org.apache.batik.transcoder.TranscoderOutput(System.out));'],
  'beam': ['org.apache.beam:beam-runners-direct-java:2.76.0', 'var p = org.apache.beam.sdk.Pipeline.create(); p.apply(org.apache.beam.sdk.transforms.Create.of(1)); p.run();'],
  'cassandra-all': ['org.apache.cassandra:cassandra-all:5.0.9'],
  'clojure': ['org.clojure:clojure:1.12.7', 'clojure.main.main(args);'],
  'cql': ['org.apache.cassandra:java-driver-core:4.19.4', 'com.datastax.oss.driver.api.core.CqlSession.builder().build().execute("a");'],
  'debezium': ['io.debezium:debezium-embedded:3.7.1.Final'],
  'directory-api': ['org.apache.directory.api:api-all:2.1.9'],
  'fabric8': ['io.fabric8:kubernetes-client:8.0.0', 'new io.fabric8.kubernetes.client.KubernetesClientBuilder().build().pods().list();'],
  'flexmark': ['com.vladsch.flexmark:flexmark-all:0.64.8'],
  'flyway': ['org.flywaydb:flyway-core:13.13.0 com.h2database:h2:2.5.252', 'org.flywaydb.core.Flyway.configure().dataSource("jdbc:h2:mem:a","","").load().migrate();'],
  'fop': ['org.apache.xmlgraphics:fop:2.12'],
  'hapi-fhir': ['ca.uhn.hapi.fhir:hapi-fhir-structures-r4:9.0.0', 'ca.uhn.fhir.context.FhirContext.forR4().newJsonParser().encodeResourceToString(new org.hl7.fhir.r4.model.Patient());'],
  'htmlunit': ['org.htmlunit:htmlunit:5.8.0', 'new org.htmlunit.WebClient().loadHtmlCodeIntoCurrentWindow("<script>1</script>");'],
  'iceberg': ['org.apache.iceberg:iceberg-core:1.12.0'],
  'ignite': ['org.apache.ignite:ignite-core:2.18.0', 'org.apache.ignite.Ignition.start(new org.apache.ignite.configuration.IgniteConfiguration()).getOrCreateCache("a").put(1,2);'],
  'infinispan': ['org.infinispan:infinispan-core:16.0.15', 'new org.infinispan.manager.DefaultCacheManager().start();'],
  'jasper': ['net.sf.jasperreports:jasperreports:7.1.1', 'net.sf.jasperreports.engine.JasperCompileManager.compileReport(args[0]);'],
  'jena': ['org.apache.jena:jena-arq:5.6.0', 'org.apache.jena.riot.RDFDataMgr.write(System.out, org.apache.jena.rdf.model.ModelFactory.createDefaultModel(), org.apache.jena.riot.Lang.JSONLD);'],
  'jgit': ['org.eclipse.jgit:org.eclipse.jgit:7.8.1.202611041320-r', 'org.eclipse.jgit.api.Git.init().setDirectory(java.nio.file.Files.createTempDirectory("g").toFile()).call().status().call();'],
  'jooq': ['org.jooq:jooq:3.19.40 com.h2database:h2:2.5.252', 'org.jooq.impl.DSL.using("jdbc:h2:mem:a").selectOne().fetch();'],
  'karate': ['com.intuit.karate:karate-core:1.4.1', 'com.intuit.karate.Main.main(args);'],
  'liquibase': ['org.liquibase:liquibase-core:4.33.0 com.h2database:h2:2.5.252', 'new liquibase.command.CommandScope("dropAll").addArgumentValue("url","jdbc:h2:mem:a").execute();'],
  'mybatis': ['org.mybatis:mybatis:3.6.0', 'new org.apache.ibatis.session.SqlSessionFactoryBuilder().build(System.in).openSession().selectOne("a");'],
  'neo4j': ['org.neo4j.driver:neo4j-java-driver:6.3.0', 'org.neo4j.driver.GraphDatabase.driver(args[0]).session().run("a");'],
  'openhtmltopdf': ['com.openhtmltopdf:openhtmltopdf-pdfbox:1.0.10', 'new com.openhtmltopdf.pdfboxout.PdfRendererBuilder().useFastMode().withHtmlContent("<p/>", null).toStream(System.out).run();'],
  'pmd': ['net.sourceforge.pmd:pmd-java:7.29.0', 'net.sourceforge.pmd.PmdAnalysis.create(new net.sourceforge.pmd.PMDConfiguration()).performAnalysis();'],
  'pulsar': ['org.apache.pulsar:pulsar-client:4.2.4', 'org.apache.pulsar.client.api.PulsarClient.builder().serviceUrl(args[0]).build().newProducer().topic("a").create();'],
  'redisson': ['org.redisson:redisson:4.8.0', 'org.redisson.Redisson.create().getMap("a").put("b","c");'],
  'rest-assured': ['io.rest-assured:rest-assured:6.3.0', 'io.restassured.RestAssured.get(args[0]).then().statusCode(200);'],
  'shiro': ['org.apache.shiro:shiro-core:3.0.0', 'new org.apache.shiro.mgt.DefaultSecurityManager().createSubject(new org.apache.shiro.subject.support.DefaultSubjectContext());'],
  'solrj': ['org.apache.solr:solr-solrj:10.0.0'],
  'spotbugs': ['com.github.spotbugs:spotbugs:4.10.5'],
  'sshd': ['org.apache.sshd:sshd-cli:2.20.1', 'org.apache.sshd.client.SshClient.setUpDefaultClient().start();'],
  'testcontainers': ['org.testcontainers:testcontainers:2.0.5'],
  'zookeeper': ['org.apache.zookeeper:zookeeper:3.9.6', 'new org.apache.zookeeper.ZooKeeper(args[0], 1000, e -> {}).exists("/", false);'],
};

export default {
  ...Object.fromEntries(
    Object.entries(STACKS).map(([name, [roots, body]]) => [
      name,
      { roots: roots.split(' '), main: body && plainMain(body) },
    ]),
  ),
  'boot-jersey': { roots: boot('3.5.16', 'jersey jooq websocket data-ldap mustache'), main: bootMain() },
  'boot-undertow': { roots: boot('2.7.18', 'undertow jdbc activemq hateoas data-cassandra'), main: bootMain() },
};
