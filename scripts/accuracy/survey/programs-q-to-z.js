// Small programs on real libraries. Each ran to its end on JDK 17.
import { app, FREE_PORT, withServer } from '../small-apps.js';

export default {
  querydsl: app(
    ['com.querydsl:querydsl-sql:5.1.0', 'org.xerial:sqlite-jdbc:3.46.1.3'],
    `try (var connection = java.sql.DriverManager.getConnection("jdbc:sqlite::memory:")) {
      connection.createStatement().executeUpdate("create table book(title text); insert into book values ('Emma'), ('Ulysses')");
      var book = com.querydsl.core.types.dsl.Expressions.path(Object.class, "book");
      var title = com.querydsl.core.types.dsl.Expressions.stringPath(book, "title");
      var query = new com.querydsl.sql.SQLQuery<Void>(connection, com.querydsl.sql.SQLiteTemplates.DEFAULT);
      check(query.select(title).from(book).where(title.startsWith("E")).fetchOne().equals("Emma"));
    }`,
  ),
  quickfixj: app(
    ['org.quickfixj:quickfixj-core:2.3.1', 'org.quickfixj:quickfixj-messages-fix44:2.3.1'],
    `var order = new quickfix.fix44.NewOrderSingle(new quickfix.field.ClOrdID("a"), new quickfix.field.Side('1'), new quickfix.field.TransactTime(), new quickfix.field.OrdType('1'));
    order.set(new quickfix.field.Symbol("EMMA"));
    var dictionary = new quickfix.DataDictionary("FIX44.xml");
    var parsed = quickfix.MessageUtils.parse(new quickfix.DefaultMessageFactory(), dictionary, order.toString());
    dictionary.validate(parsed, true);
    check(((quickfix.fix44.NewOrderSingle) parsed).getSymbol().getValue().equals("EMMA"));`,
  ),
  ratpack: app(
    'io.ratpack:ratpack-core:1.9.0',
    `var server = ratpack.server.RatpackServer.start(spec -> spec
      .serverConfig(config -> config.address(java.net.InetAddress.getByName("127.0.0.1")).port(0))
      .handlers(chain -> chain.get(":id", context -> context.render(ratpack.jackson.Jackson.json(java.util.List.of(context.getPathTokens().asInt("id")))))));
    check(read("http://127.0.0.1:" + server.getBindPort() + "/7").equals("[7]"));
    server.stop();`,
  ),
  rocksdb: app(
    'org.rocksdb:rocksdbjni:8.11.4',
    `org.rocksdb.RocksDB.loadLibrary();
    try (var options = new org.rocksdb.Options().setCreateIfMissing(true)) {
      try (var store = org.rocksdb.RocksDB.open(options, "books")) { store.put("a".getBytes(), "Emma".getBytes()); }
      try (var store = org.rocksdb.RocksDB.open(options, "books")) { check(new String(store.get("a".getBytes())).equals("Emma")); }
    }`,
  ),
  rome: app(
    'com.rometools:rome:1.18.0',
    `var feed = new com.rometools.rome.io.SyndFeedInput().build(new java.io.StringReader(
      "<rss version='2.0'><channel><title>Books</title><item><title>Emma</title></item></channel></rss>"));
    feed.setFeedType("atom_1.0");
    var atom = new com.rometools.rome.io.SyndFeedOutput().outputString(feed);
    check(atom.contains("<entry>") && atom.contains("Emma"));`,
  ),
  rxjava: app(
    'io.reactivex.rxjava2:rxjava:2.2.21',
    `check(io.reactivex.Flowable.range(1, 100).parallel().runOn(io.reactivex.schedulers.Schedulers.computation())
      .map(n -> n * 2).sequential().reduce(0, Integer::sum).blockingGet() == 10100);`,
  ),
  sendgrid: app(
    'com.sendgrid:sendgrid-java:4.9.3',
    withServer(
      '{}',
      `var client = new com.sendgrid.SendGrid("dummy", true);
      client.setHost(url.substring("http://".length()));
      var address = new com.sendgrid.helpers.mail.objects.Email("jane@example.com");
      var request = new com.sendgrid.Request();
      request.setMethod(com.sendgrid.Method.POST); request.setEndpoint("mail/send");
      request.setBody(new com.sendgrid.helpers.mail.Mail(address, "Emma", address, new com.sendgrid.helpers.mail.objects.Content("text/plain", "Due")).build());
      check(client.api(request).getStatusCode() == 200 && new String(received.take()).contains("Emma"));`,
    ),
  ),
  'simple-java-mail': app(
    ['org.simplejavamail:simple-java-mail:8.12.6', 'com.github.davidmoten:subethasmtp:7.2.2'],
    `${FREE_PORT}
    var inbox = new java.util.concurrent.CompletableFuture<String>();
    var server = org.subethamail.smtp.server.SMTPServer.port(port).bindAddress(java.net.InetAddress.getByName("127.0.0.1"))
      .messageHandler((context, from, to, data) -> inbox.complete(new String(data))).build();
    server.start();
    var email = org.simplejavamail.email.EmailBuilder.startingBlank().from("jane@example.com").to("john@example.com").withSubject("Emma").withPlainText("A novel").buildEmail();
    org.simplejavamail.mailer.MailerBuilder.withSMTPServer("127.0.0.1", port).buildMailer().sendMail(email);
    check(inbox.get(60, java.util.concurrent.TimeUnit.SECONDS).contains("Subject: Emma"));
    server.stop();`,
  ),
  slack: app(
    'com.slack.api:slack-api-client:1.45.3',
    withServer(
      '{"ok":true,"channel":"C1","ts":"1.2"}',
      `var config = new com.slack.api.SlackConfig();
      config.setMethodsEndpointUrlPrefix(url + "/api/"); config.setStatsEnabled(false);
      try (var slack = com.slack.api.Slack.getInstance(config)) {
        check(slack.methods("dummy").chatPostMessage(message -> message.channel("C1").text("Emma")).getTs().equals("1.2"));
      }
      check(received.stream().anyMatch(body -> new String(body).contains("Emma")));`,
    ),
  ),
  sparkjava: app(
    'com.sparkjava:spark-core:2.9.4',
    `var server = spark.Service.ignite().ipAddress("127.0.0.1").port(0);
    server.get("/:name", (request, response) -> request.params("name"));
    server.awaitInitialization();
    check(read("http://127.0.0.1:" + server.port() + "/Emma").equals("Emma"));
    server.stop();`,
  ),
  spoon: app(
    'fr.inria.gforge.spoon:spoon-core:10.4.2',
    `var book = spoon.Launcher.parseClass("class Book { int pages() { return 400 + 74; } }");
    book.getMethodsByName("pages").get(0).setSimpleName("length");
    check(book.toString().contains("int length()"));`,
  ),
  'spring-ai': app(
    'org.springframework.ai:spring-ai-ollama:2.0.2',
    withServer(
      JSON.stringify({ model: 'a', message: { role: 'assistant', content: 'Emma' }, done: true }),
      `var api = org.springframework.ai.ollama.api.OllamaApi.builder().baseUrl(url).build();
      var model = org.springframework.ai.ollama.OllamaChatModel.builder().ollamaApi(api).build();
      var question = new org.springframework.ai.chat.prompt.PromptTemplate("Name a {kind}").render(java.util.Map.<String, Object>of("kind", "novel"));
      check(model.call(question).equals("Emma") && new String(received.take()).contains("Name a novel"));`,
    ),
  ),
  sql2o: app(
    ['org.sql2o:sql2o:1.6.0', 'com.h2database:h2:1.4.197'],
    `try (var connection = new org.sql2o.Sql2o("jdbc:h2:mem:books", "sa", "").open()) {
      connection.createQuery("create table book(title varchar(9))").executeUpdate();
      connection.createQuery("insert into book values(:title)").addParameter("title", "Emma").executeUpdate();
      check(connection.createQuery("select title from book").executeAndFetchFirst(Book.class).title.equals("Emma"));
    }`,
    { members: 'public static class Book { public String title; }' },
  ),
  sshj: app(
    ['com.hierynomus:sshj:0.38.0', 'org.apache.sshd:sshd-sftp:2.12.1'],
    `var home = java.nio.file.Files.createTempDirectory("home");
    var keys = new org.apache.sshd.server.keyprovider.SimpleGeneratorHostKeyProvider();
    var server = org.apache.sshd.server.SshServer.setUpDefaultServer();
    server.setHost("127.0.0.1"); server.setKeyPairProvider(keys);
    server.setPasswordAuthenticator((user, password, session) -> password.equals("a"));
    server.setSubsystemFactories(java.util.List.of(new org.apache.sshd.sftp.server.SftpSubsystemFactory()));
    server.setFileSystemFactory(new org.apache.sshd.common.file.virtualfs.VirtualFileSystemFactory(home));
    server.start();
    java.nio.file.Files.writeString(java.nio.file.Path.of("a.txt"), "Emma");
    try (var client = new net.schmizz.sshj.SSHClient()) {
      client.addHostKeyVerifier(org.apache.sshd.common.config.keys.KeyUtils.getFingerPrint(keys.loadKeys(null).get(0).getPublic()));
      client.connect("127.0.0.1", server.getPort());
      client.authPassword("jane", "a");
      try (var sftp = client.newSFTPClient()) { sftp.put("a.txt", "/b.txt"); }
    }
    check(java.nio.file.Files.readString(home.resolve("b.txt")).equals("Emma"));
    server.stop();`,
  ),
  stripe: app(
    'com.stripe:stripe-java:22.31.0',
    withServer(
      '{"id":"cus_1","object":"customer","name":"Jane"}',
      `com.stripe.Stripe.apiKey = "dummy"; com.stripe.Stripe.enableTelemetry = false;
      com.stripe.Stripe.overrideApiBase(url);
      check(com.stripe.model.Customer.create(com.stripe.param.CustomerCreateParams.builder().setName("Jane").build()).getId().equals("cus_1"));
      check(new String(received.take()).equals("name=Jane"));`,
    ),
  ),
  svnkit: app(
    'org.tmatesoft.svnkit:svnkit:1.8.14',
    `var url = org.tmatesoft.svn.core.io.SVNRepositoryFactory.createLocalRepository(new java.io.File("repository").getAbsoluteFile(), true, false);
    var clients = org.tmatesoft.svn.core.wc.SVNClientManager.newInstance();
    check(clients.getCommitClient().doMkDir(new org.tmatesoft.svn.core.SVNURL[] { url.appendPath("trunk", false) }, "Add trunk").getNewRevision() == 1);
    check(clients.createRepository(url, true).checkPath("trunk", 1) == org.tmatesoft.svn.core.SVNNodeKind.DIR);
    clients.dispose();`,
  ),
  tablesaw: app(
    'tech.tablesaw:tablesaw-core:0.44.4',
    `var table = tech.tablesaw.api.Table.read().csv(String.join(System.lineSeparator(), "a,b", "x,1", "x,2", "z,4"), "t");
    check(table.summarize("b", tech.tablesaw.aggregate.AggregateFunctions.mean).by("a").rowCount() == 2);`,
  ),
  thumbnailator: app(
    ['net.coobird:thumbnailator:0.4.8', 'com.drewnoakes:metadata-extractor:2.11.0'],
    `var file = new java.io.File("cover.jpg");
    net.coobird.thumbnailator.Thumbnails.of(new java.awt.image.BufferedImage(400, 200, java.awt.image.BufferedImage.TYPE_INT_RGB)).size(100, 100).toFile(file);
    var jpeg = com.drew.imaging.ImageMetadataReader.readMetadata(file).getFirstDirectoryOfType(com.drew.metadata.jpeg.JpegDirectory.class);
    check(jpeg.getImageWidth() == 100 && jpeg.getImageHeight() == 50);`,
  ),
  tink: app(
    'com.google.crypto.tink:tink:1.24.0',
    `com.google.crypto.tink.aead.AeadConfig.register();
    var keys = com.google.crypto.tink.KeysetHandle.generateNew(com.google.crypto.tink.aead.PredefinedAeadParameters.AES128_GCM);
    var access = com.google.crypto.tink.InsecureSecretKeyAccess.get();
    var stored = com.google.crypto.tink.TinkJsonProtoKeysetFormat.parseKeyset(com.google.crypto.tink.TinkJsonProtoKeysetFormat.serializeKeyset(keys, access), access);
    var registry = com.google.crypto.tink.RegistryConfiguration.get();
    var secret = keys.getPrimitive(registry, com.google.crypto.tink.Aead.class).encrypt("Emma".getBytes(), new byte[0]);
    check(new String(stored.getPrimitive(registry, com.google.crypto.tink.Aead.class).decrypt(secret, new byte[0])).equals("Emma"));`,
  ),
  tinkergraph: app(
    'org.apache.tinkerpop:tinkergraph-gremlin:3.7.3',
    `var g = org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory.createModern().traversal();
    check(g.V().has("name", "marko").out("knows").count().next() == 2);
    g.io("a.json").write().iterate();`,
  ),
  tinylog: app(
    'org.tinylog:tinylog-impl:2.7.0',
    `org.tinylog.configuration.Configuration.replace(java.util.Map.of("writer", "file", "writer.file", "books.log"));
    org.tinylog.Logger.info("Read {}", "Emma");
    org.tinylog.provider.ProviderRegistry.getLoggingProvider().shutdown();
    check(java.nio.file.Files.readString(java.nio.file.Path.of("books.log")).contains("Read Emma"));`,
  ),
  tribuo: app(
    'org.tribuo:tribuo-classification-sgd:4.3.1',
    `var data = org.tribuo.classification.example.LabelledDataGenerator.denseTrainTest();
    var model = new org.tribuo.classification.sgd.linear.LogisticRegressionTrainer().train(data.getA());
    check(new org.tribuo.classification.evaluation.LabelEvaluator().evaluate(model, data.getA()).accuracy() > 0.5);`,
  ),
  twelvemonkeys: app(
    ['com.twelvemonkeys.imageio:imageio-tiff:3.12.0', 'com.twelvemonkeys.imageio:imageio-jpeg:3.12.0'],
    `var file = new java.io.File("cover.tif");
    var cover = new java.awt.image.BufferedImage(80, 40, java.awt.image.BufferedImage.TYPE_INT_RGB);
    check(javax.imageio.ImageIO.write(new com.twelvemonkeys.image.ResampleOp(40, 20).filter(cover, null), "tiff", file));
    check(javax.imageio.ImageIO.read(file).getWidth() == 40);
    check(javax.imageio.ImageIO.getImageReadersByFormatName("tiff").next().getClass().getName().contains("twelvemonkeys"));`,
  ),
  twilio: app(
    'com.twilio.sdk:twilio:9.14.1',
    `var xml = new com.twilio.twiml.VoiceResponse.Builder().say(new com.twilio.twiml.voice.Say.Builder("Emma").build()).build().toXml();
    check(xml.contains("<Say>Emma</Say>"));
    var token = new com.twilio.jwt.accesstoken.AccessToken.Builder("AC1", "SK1", "dummy".repeat(8)).identity("jane")
      .grant(new com.twilio.jwt.accesstoken.VideoGrant().setRoom("library")).build().toJwt();
    check(new String(java.util.Base64.getUrlDecoder().decode(token.split("[.]")[1])).contains("library"));`,
  ),
  unboundid: app(
    'com.unboundid:unboundid-ldapsdk:7.0.6',
    `var config = new com.unboundid.ldap.listener.InMemoryDirectoryServerConfig("dc=a");
    config.setListenerConfigs(com.unboundid.ldap.listener.InMemoryListenerConfig.createLDAPConfig("a", java.net.InetAddress.getByName("127.0.0.1"), 0, null));
    var server = new com.unboundid.ldap.listener.InMemoryDirectoryServer(config);
    server.startListening();
    try (var connection = new com.unboundid.ldap.sdk.LDAPConnection("127.0.0.1", server.getListenPort())) {
      connection.add("dn: dc=a", "objectClass: domain", "dc: a");
      connection.add("dn: cn=Emma,dc=a", "objectClass: person", "cn: Emma", "sn: Woodhouse");
      check(connection.search("dc=a", com.unboundid.ldap.sdk.SearchScope.SUB, "(sn=Wood*)").getEntryCount() == 1);
    }
    server.shutDown(true);`,
  ),
  unirest: app(
    'com.mashape.unirest:unirest-java:1.4.9',
    withServer(
      JSON.stringify({ title: 'Emma' }),
      `check(com.mashape.unirest.http.Unirest.post(url).field("year", 1815).asJsonAsync().get().getBody().getObject().getString("title").equals("Emma"));
      check(new String(received.take()).equals("year=1815"));
      com.mashape.unirest.http.Unirest.shutdown();`,
    ),
  ),
  univocity: app(
    'com.univocity:univocity-parsers:2.5.9',
    `var settings = new com.univocity.parsers.csv.CsvParserSettings();
    settings.detectFormatAutomatically();
    var books = new com.univocity.parsers.csv.CsvRoutines(settings).parseAll(Book.class, new java.io.StringReader("title;year\\nEmma;1815\\nPersuasion;1817\\n"));
    check(books.size() == 2 && books.get(1).year == 1817);`,
    {
      members: `public static class Book {
        @com.univocity.parsers.annotations.Parsed String title; @com.univocity.parsers.annotations.Parsed int year; }`,
    },
  ),
  velocity: app(
    'org.apache.velocity:velocity:1.7',
    `var context = new org.apache.velocity.VelocityContext();
    context.put("names", java.util.List.of("a", "b"));
    var out = new java.io.StringWriter();
    new org.apache.velocity.app.VelocityEngine().evaluate(context, out, "t", "#foreach($name in $names)$name.toUpperCase()#end");
    check(out.toString().equals("AB"));`,
  ),
  web3j: app(
    'org.web3j:core:4.9.8',
    withServer(
      '{"jsonrpc":"2.0","id":0,"result":"0x10"}',
      `var web3 = org.web3j.protocol.Web3j.build(new org.web3j.protocol.http.HttpService(url));
      check(web3.ethBlockNumber().send().getBlockNumber().intValue() == 16);
      var keys = org.web3j.crypto.Keys.createEcKeyPair();
      check(org.web3j.crypto.Sign.signedMessageToKey("Emma".getBytes(), org.web3j.crypto.Sign.signMessage("Emma".getBytes(), keys)).equals(keys.getPublicKey()));
      web3.shutdown();`,
    ),
  ),
  weka: app(
    'nz.ac.waikato.cms.weka:weka-stable:3.8.7',
    `var text = String.join(System.lineSeparator(), "@relation r", "@attribute a numeric", "@attribute b {x,y}", "@data", "1,x", "2,x", "8,y", "9,y");
    var data = new weka.core.Instances(new java.io.StringReader(text));
    data.setClassIndex(1);
    var tree = new weka.classifiers.trees.J48();
    tree.buildClassifier(data);
    check(tree.classifyInstance(data.lastInstance()) == 1);`,
  ),
  wicket: app(
    ['org.apache.wicket:wicket-core:9.18.0', 'javax.servlet:javax.servlet-api:3.1.0'],
    `var renderer = new org.apache.wicket.core.util.string.ComponentRenderer();
    check(renderer.renderPage(Home::new).toString().contains("<b>Emma</b>"));
    renderer.destroy();`,
    {
      members: `public static class Home extends org.apache.wicket.markup.html.WebPage implements org.apache.wicket.markup.IMarkupResourceStreamProvider {
          public Home() { add(new org.apache.wicket.markup.html.basic.Label("title", "Emma")); }
          public org.apache.wicket.util.resource.IResourceStream getMarkupResourceStream(org.apache.wicket.MarkupContainer container, Class<?> type) {
            return new org.apache.wicket.util.resource.StringResourceStream("<html><body><b wicket:id='title'></b></body></html>");
          }
        }`,
    },
  ),
  xmlsec: app(
    'org.apache.santuario:xmlsec:3.0.3',
    `org.apache.xml.security.Init.init();
    var document = javax.xml.parsers.DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(new org.xml.sax.InputSource(new java.io.StringReader("<book>Emma</book>")));
    var key = javax.crypto.KeyGenerator.getInstance("AES").generateKey();
    var cipher = org.apache.xml.security.encryption.XMLCipher.getInstance(org.apache.xml.security.encryption.XMLCipher.AES_256);
    cipher.init(org.apache.xml.security.encryption.XMLCipher.ENCRYPT_MODE, key); cipher.doFinal(document, document.getDocumentElement());
    check(document.getDocumentElement().getLocalName().equals("EncryptedData"));
    cipher.init(org.apache.xml.security.encryption.XMLCipher.DECRYPT_MODE, key); cipher.doFinal(document, document.getDocumentElement());
    check(document.getDocumentElement().getTextContent().equals("Emma"));`,
  ),
  xmlunit: app(
    ['org.xmlunit:xmlunit-core:2.10.0', 'org.xmlunit:xmlunit-placeholders:2.10.0'],
    `var diff = org.xmlunit.builder.DiffBuilder.compare("<book><id>#{xmlunit.ignore}</id><title>Emma</title></book>")
      .withTest("<book> <id>7</id> <title>Persuasion</title> </book>").ignoreWhitespace()
      .withDifferenceEvaluator(new org.xmlunit.placeholder.PlaceholderDifferenceEvaluator("#[{]", "[}]")).build();
    check(diff.getDifferences().iterator().next().getComparison().getTestDetails().getValue().equals("Persuasion"));`,
  ),
  xodus: app(
    'org.jetbrains.xodus:xodus-entity-store:2.0.1',
    `try (var store = jetbrains.exodus.entitystore.PersistentEntityStores.newInstance("data")) {
      store.executeInTransaction(transaction -> transaction.newEntity("Book").setProperty("title", "Emma"));
      check(store.computeInReadonlyTransaction(transaction -> transaction.find("Book", "title", "Emma").size()) == 1L);
    }`,
  ),
  xstream: app(
    'com.thoughtworks.xstream:xstream:1.4.21',
    `var xstream = new com.thoughtworks.xstream.XStream();
    xstream.alias("book", Book.class);
    xstream.allowTypes(new Class<?>[] {Book.class});
    var xml = xstream.toXML(new Book());
    check(xml.contains("<title>Emma</title>") && ((Book) xstream.fromXML(xml)).year.getValue() == 1815);`,
    { members: 'public static class Book { String title = "Emma"; java.time.Year year = java.time.Year.of(1815); }' },
  ),
  zip4j: app(
    'net.lingala.zip4j:zip4j:1.3.2',
    `var file = java.nio.file.Files.writeString(java.nio.file.Path.of("a.txt"), "Emma").toFile();
    var parameters = new net.lingala.zip4j.model.ZipParameters();
    parameters.setEncryptFiles(true); parameters.setPassword("a");
    parameters.setEncryptionMethod(net.lingala.zip4j.util.Zip4jConstants.ENC_METHOD_AES);
    parameters.setAesKeyStrength(net.lingala.zip4j.util.Zip4jConstants.AES_STRENGTH_256);
    new net.lingala.zip4j.core.ZipFile("books.zip").addFile(file, parameters);
    var zip = new net.lingala.zip4j.core.ZipFile("books.zip");
    zip.setPassword("a"); zip.extractAll("out");
    check(java.nio.file.Files.readString(java.nio.file.Path.of("out/a.txt")).equals("Emma"));`,
  ),
  zxing: app(
    'com.google.zxing:javase:3.5.4',
    `var file = java.nio.file.Path.of("a.png");
    var matrix = new com.google.zxing.MultiFormatWriter().encode("Emma", com.google.zxing.BarcodeFormat.QR_CODE, 200, 200);
    com.google.zxing.client.j2se.MatrixToImageWriter.writeToPath(matrix, "png", file);
    var source = new com.google.zxing.client.j2se.BufferedImageLuminanceSource(javax.imageio.ImageIO.read(file.toFile()));
    var bitmap = new com.google.zxing.BinaryBitmap(new com.google.zxing.common.HybridBinarizer(source));
    check(new com.google.zxing.MultiFormatReader().decode(bitmap).getText().equals("Emma"));`,
  ),
};
