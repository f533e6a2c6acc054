// Spring Boot applications. Each ran to its end on JDK 17.
import { boot } from '../healthy.js';
import { bootApp } from '../small-apps.js';

const H2 = 'com.h2database:h2';
const BOOK_CONTROLLER = {
  annotations: '@org.springframework.web.bind.annotation.RestController',
  members: `public static class Book { public String title = "Emma"; }
    @org.springframework.web.bind.annotation.GetMapping("/book") public Book book() { return new Book(); }`,
};
const REST = '@org.springframework.web.bind.annotation.RestController';
const GET = '@org.springframework.web.bind.annotation.GetMapping';

export default {
  'boot-admin': bootApp(
    [...boot('2.7.18', 'web'), 'de.codecentric:spring-boot-admin-starter-server:2.7.16'],
    'check(read(url + "/").contains("Spring Boot Admin"));',
    { annotations: '@de.codecentric.boot.admin.server.config.EnableAdminServer' },
  ),
  'boot-authorization': bootApp(
    boot('3.3.13', 'oauth2-authorization-server'),
    'check(read(url + "/oauth2/jwks").contains("RSA"));',
    {
      settings: [
        'client-id=a',
        'client-secret={noop}b',
        'client-authentication-methods=client_secret_basic',
        'authorization-grant-types=client_credentials',
      ].map((setting) => `spring.security.oauth2.authorizationserver.client.a.registration.${setting}`),
    },
  ),
  'boot-data-rest': bootApp(
    [...boot('4.2.0', 'data-rest data-jdbc'), H2],
    `context.getBean(org.springframework.jdbc.core.JdbcTemplate.class).execute("create table book(id bigint auto_increment primary key, title varchar)");
    context.getBean(Books.class).save(new Book(null, "Emma"));
    check(read(url + "/books").contains("Emma"));`,
    {
      annotations:
        '@org.springframework.data.jdbc.repository.config.EnableJdbcRepositories(considerNestedRepositories = true)',
      members: `public record Book(@org.springframework.data.annotation.Id Long id, String title) {}
        public interface Books extends org.springframework.data.repository.CrudRepository<Book, Long> {}`,
    },
  ),
  'boot-db-scheduler': bootApp(
    [
      ...boot('3.3.5', 'jdbc actuator'),
      'com.github.kagkarlsson:db-scheduler-spring-boot-starter:14.1.0',
      'com.h2database:h2',
    ],
    `context.getBean(org.springframework.jdbc.core.JdbcTemplate.class).execute("create table scheduled_tasks(task_name varchar(99),"
      + "task_instance varchar(99), task_data blob, execution_time timestamp with time zone, picked boolean, picked_by varchar(99),"
      + "last_success timestamp with time zone, last_failure timestamp with time zone, consecutive_failures int,"
      + "last_heartbeat timestamp with time zone, version bigint, primary key(task_name, task_instance))");
    context.getBean(com.github.kagkarlsson.scheduler.Scheduler.class).schedule(context.getBean(Main.class).remind().instance("a", "Emma"), java.time.Instant.now());
    check(REMINDED.get(60, java.util.concurrent.TimeUnit.SECONDS).equals("Emma"));`,
    {
      settings: ['db-scheduler.polling-interval=1s'],
      members: `static final java.util.concurrent.CompletableFuture<String> REMINDED = new java.util.concurrent.CompletableFuture<>();
        @org.springframework.context.annotation.Bean public com.github.kagkarlsson.scheduler.task.Task<String> remind() {
          return com.github.kagkarlsson.scheduler.task.helper.Tasks.oneTime("remind", String.class).execute((task, run) -> REMINDED.complete(task.getData()));
        }`,
    },
  ),
  'boot-druid': bootApp(
    [...boot('2.5.15', 'web jdbc'), 'com.alibaba:druid-spring-boot-starter:1.2.8', 'com.h2database:h2'],
    `var jdbc = context.getBean(org.springframework.jdbc.core.JdbcTemplate.class);
    jdbc.execute("create table book(title varchar(9))");
    jdbc.update("insert into book values(?)", "Emma");
    check(read(url + "/books").contains("Emma"));
    check(context.getBean(com.alibaba.druid.pool.DruidDataSource.class).getConnectCount() >= 3);`,
    {
      settings: ['spring.datasource.url=jdbc:h2:mem:books', 'spring.datasource.druid.filters=stat'],
      annotations: REST,
      members: `@org.springframework.beans.factory.annotation.Autowired org.springframework.jdbc.core.JdbcTemplate database;
        @org.springframework.web.bind.annotation.GetMapping("/books") public Object books() { return database.queryForList("select * from book"); }`,
    },
  ),
  'boot-error-handling': bootApp(
    [...boot('3.3.13', 'web'), 'io.github.wimdeblauwe:error-handling-spring-boot-starter:4.5.0'],
    `var request = java.net.http.HttpRequest.newBuilder(java.net.URI.create(url + "/title")).build();
    check(java.net.http.HttpClient.newHttpClient().send(request, java.net.http.HttpResponse.BodyHandlers.ofString()).body().contains("BOOK_NOT_FOUND"));`,
    {
      annotations: REST,
      members: `public static class BookNotFoundException extends RuntimeException {}
        ${GET}("/title") public String title() { throw new BookNotFoundException(); }`,
    },
  ),
  'boot-jasypt': bootApp(
    [...boot('2.7.18', 'webflux'), 'com.github.ulisesbocchio:jasypt-spring-boot-starter:3.0.5'],
    `System.setProperty("book.title", "ENC(" + context.getBean(org.jasypt.encryption.StringEncryptor.class).encrypt("Emma") + ")");
    check(read(url + "/title").equals("Emma"));`,
    {
      settings: ['jasypt.encryptor.password=dummy'],
      annotations: REST,
      members: `@org.springframework.beans.factory.annotation.Autowired org.springframework.core.env.Environment environment;
        @org.springframework.web.bind.annotation.GetMapping("/title") public String title() { return environment.getProperty("book.title"); }`,
    },
  ),
  'boot-javamelody': bootApp(
    [...boot('2.5.15', 'web'), 'net.bull.javamelody:javamelody-spring-boot-starter:1.91.0'],
    `check(read(url + "/title").equals("Emma"));
    check(read(url + "/monitoring?format=prometheus").contains("javamelody_http_hits_count"));`,
    {
      settings: ['javamelody.init-parameters.update-check-disabled=true'],
      annotations: REST,
      members: `${GET}("/title") public String title() { return "Emma"; }`,
    },
  ),
  'boot-jte': bootApp(
    [...boot('3.4.5', 'web actuator'), 'gg.jte:jte-spring-boot-starter-3:3.1.16', 'gg.jte:jte:3.1.16'],
    'check(read(url + "/book").contains("<h1>Emma</h1>"));',
    {
      settings: ['gg.jte.development-mode=true', 'gg.jte.template-location=.'],
      annotations: '@org.springframework.stereotype.Controller',
      members: `${GET}("/book") public String book(org.springframework.ui.Model model) throws Exception {
        java.nio.file.Files.writeString(java.nio.file.Path.of("book.jte"), "@param String title\\n<h1>\${title}</h1>");
        model.addAttribute("title", "Emma"); return "book"; }`,
    },
  ),
  'boot-logbook': bootApp(
    [...boot('3.4.5', 'web aop'), 'org.zalando:logbook-spring-boot-starter:3.11.0'],
    `check(read(url + "/title").equals("Emma"));
    check(LOGGED.get(30, java.util.concurrent.TimeUnit.SECONDS).contains("Emma"));`,
    {
      annotations: REST,
      members: `static final java.util.concurrent.CompletableFuture<String> LOGGED = new java.util.concurrent.CompletableFuture<>();
        @org.springframework.context.annotation.Bean public org.zalando.logbook.HttpLogWriter writer() {
          return new org.zalando.logbook.HttpLogWriter() {
            public void write(org.zalando.logbook.Precorrelation id, String request) {}
            public void write(org.zalando.logbook.Correlation id, String response) { LOGGED.complete(response); }
          };
        }
        @org.springframework.web.bind.annotation.GetMapping("/title") public String title() { return "Emma"; }`,
    },
  ),
  'boot-mybatis-plus': bootApp(
    [...boot('2.6.15', 'web'), 'com.baomidou:mybatis-plus-boot-starter:3.5.2', 'com.h2database:h2'],
    `context.getBean(org.springframework.jdbc.core.JdbcTemplate.class).execute("create table book(id bigint primary key, title varchar(20))");
    var books = context.getBean(Books.class);
    var book = new Book(); book.title = "Emma";
    books.insert(book);
    check(books.selectOne(new com.baomidou.mybatisplus.core.conditions.query.QueryWrapper<Book>().eq("title", "Emma")).id.equals(book.id));`,
    {
      members: `public static class Book { public Long id; public String title; }
        public interface Books extends com.baomidou.mybatisplus.core.mapper.BaseMapper<Book> {}
        @org.springframework.context.annotation.Bean public org.mybatis.spring.mapper.MapperFactoryBean<Books> books(org.apache.ibatis.session.SqlSessionFactory sessions) {
          var mapper = new org.mybatis.spring.mapper.MapperFactoryBean<>(Books.class); mapper.setSqlSessionFactory(sessions); return mapper;
        }`,
    },
  ),
  'boot-pagehelper': bootApp(
    [...boot('2.7.18', 'jdbc'), 'com.github.pagehelper:pagehelper-spring-boot-starter:1.4.7', 'com.h2database:h2'],
    `var sessions = context.getBean(org.mybatis.spring.SqlSessionTemplate.class);
    sessions.getConfiguration().addMapper(Numbers.class);
    com.github.pagehelper.PageHelper.startPage(2, 3);
    check(java.util.List.of(4, 5, 6).equals(sessions.getMapper(Numbers.class).all()));`,
    {
      members:
        'public interface Numbers { @org.apache.ibatis.annotations.Select("select x from system_range(1, 10)") java.util.List<Integer> all(); }',
    },
  ),
  'boot-pebble': bootApp(
    [...boot('3.2.12', 'web'), 'io.pebbletemplates:pebble-spring-boot-starter:3.2.2'],
    'check(read(url + "/book").equals("<h1>EMMA</h1>"));',
    {
      annotations: '@org.springframework.stereotype.Controller',
      members: `@org.springframework.context.annotation.Bean public io.pebbletemplates.pebble.loader.Loader<?> pebbleLoader() throws Exception {
          java.nio.file.Files.writeString(java.nio.file.Path.of("book.html"), "<h1>{{ title | upper }}</h1>"); return new io.pebbletemplates.pebble.loader.FileLoader();
        }
        @org.springframework.web.bind.annotation.GetMapping("/book") public String book(org.springframework.ui.Model model) { model.addAttribute("title", "Emma"); return "book"; }`,
      settings: ['pebble.prefix=./', 'pebble.suffix=.html'],
    },
  ),
  'boot-quartz': bootApp(
    [...boot('4.2.0', 'webmvc quartz jdbc restclient'), 'com.h2database:h2'],
    `var job = org.quartz.JobBuilder.newJob(Fetch.class).usingJobData("url", url).build();
    context.getBean(org.quartz.Scheduler.class).scheduleJob(job, org.quartz.TriggerBuilder.newTrigger().startNow().build());
    check(FETCHED.get(60, java.util.concurrent.TimeUnit.SECONDS).contains("Emma"));`,
    {
      settings: ['spring.quartz.job-store-type=jdbc'],
      annotations: '@org.springframework.web.bind.annotation.RestController',
      members: `static final java.util.concurrent.CompletableFuture<String> FETCHED = new java.util.concurrent.CompletableFuture<>();
        @org.springframework.web.bind.annotation.GetMapping("/books") public java.util.List<String> books() { return java.util.List.of("Emma"); }
        public static class Fetch implements org.quartz.Job {
          @org.springframework.beans.factory.annotation.Autowired org.springframework.web.client.RestClient.Builder client;
          public void execute(org.quartz.JobExecutionContext run) {
            FETCHED.complete(client.build().get().uri(run.getMergedJobDataMap().getString("url") + "/books").retrieve().body(String.class));
          }
        }`,
    },
  ),
  'boot-r2dbc': bootApp(
    [...boot('3.5.16', 'data-r2dbc'), 'io.r2dbc:r2dbc-h2'],
    `var client = context.getBean(org.springframework.r2dbc.core.DatabaseClient.class);
    check(client.sql("select 6 * 7").map(row -> row.get(0, Integer.class)).one().block() == 42);`,
  ),
  'boot-sa-token': bootApp(
    [...boot('3.1.12', 'web validation'), 'cn.dev33:sa-token-spring-boot3-starter:1.37.0'],
    'check(cn.dev33.satoken.stp.StpUtil.getLoginIdByToken(read(url + "/login")).equals("emma"));',
    {
      annotations: REST,
      members: `${GET}("/login") public String login() { cn.dev33.satoken.stp.StpUtil.login("emma"); return cn.dev33.satoken.stp.StpUtil.getTokenValue(); }`,
    },
  ),
  'boot-session': bootApp(
    [...boot('3.5.16', 'web jdbc security'), 'org.springframework.session:spring-session-jdbc', 'com.h2database:h2'],
    `var request = new java.net.URL(url + "/visit").openConnection();
    request.setRequestProperty("Authorization", "Basic " + java.util.Base64.getEncoder().encodeToString("user:a".getBytes()));
    check(new String(request.getInputStream().readAllBytes()).equals("user"));
    var jdbc = context.getBean(org.springframework.jdbc.core.JdbcTemplate.class);
    check(jdbc.queryForObject("select count(*) from spring_session_attributes where attribute_name = 'book'", Integer.class) == 1);`,
    {
      settings: ['spring.security.user.password=a'],
      annotations: '@org.springframework.web.bind.annotation.RestController',
      members: `@org.springframework.web.bind.annotation.GetMapping("/visit")
        public String visit(jakarta.servlet.http.HttpSession session, java.security.Principal user) { session.setAttribute("book", "Emma"); return user.getName(); }`,
    },
  ),
  'boot-shedlock': bootApp(
    [
      ...boot('3.5.16', 'jdbc'),
      'net.javacrumbs.shedlock:shedlock-spring:6.3.0',
      'net.javacrumbs.shedlock:shedlock-provider-jdbc-template:6.3.0',
      'com.h2database:h2',
    ],
    `check(RAN.await(30, java.util.concurrent.TimeUnit.SECONDS));
    check(context.getBean(org.springframework.jdbc.core.JdbcTemplate.class).queryForObject("select name from shedlock", String.class).equals("remind"));`,
    {
      annotations:
        '@org.springframework.scheduling.annotation.EnableScheduling @net.javacrumbs.shedlock.spring.annotation.EnableSchedulerLock(defaultLockAtMostFor = "1m")',
      members: `static final java.util.concurrent.CountDownLatch RAN = new java.util.concurrent.CountDownLatch(1);
        @org.springframework.context.annotation.Bean public static net.javacrumbs.shedlock.core.LockProvider locks(org.springframework.jdbc.core.JdbcTemplate jdbc) {
          jdbc.execute("create table shedlock(name varchar(64) primary key, lock_until timestamp, locked_at timestamp, locked_by varchar(255))");
          return new net.javacrumbs.shedlock.provider.jdbctemplate.JdbcTemplateLockProvider(jdbc);
        }
        @org.springframework.stereotype.Component public static class Jobs {
          @org.springframework.scheduling.annotation.Scheduled(fixedDelay = 60000) @net.javacrumbs.shedlock.spring.annotation.SchedulerLock(name = "remind")
          public void remind() { RAN.countDown(); }
        }`,
    },
  ),
  'boot-springdoc': bootApp(
    [...boot('4.2.0', 'webmvc'), 'org.springdoc:springdoc-openapi-starter-webmvc-ui:3.2.0'],
    'check(read(url + "/book").contains("Emma")); check(read(url + "/v3/api-docs").contains("schemas/Book"));',
    BOOK_CONTROLLER,
  ),
  'boot-springfox': bootApp(
    [...boot('2.5.15', 'web'), 'io.springfox:springfox-boot-starter:3.0.0'],
    'check(read(url + "/book").contains("Emma")); check(read(url + "/v2/api-docs").contains("definitions/Book"));',
    BOOK_CONTROLLER,
  ),
  'boot-statemachine': bootApp(
    [...boot('3.1.12', 'validation'), 'org.springframework.statemachine:spring-statemachine-starter:4.0.0'],
    `org.springframework.statemachine.StateMachine<String, String> machine = context.getBean(org.springframework.statemachine.StateMachine.class);
    machine.startReactively().block();
    machine.sendEvent(reactor.core.publisher.Mono.just(org.springframework.messaging.support.MessageBuilder.withPayload("pay").build())).blockLast();
    check(machine.getState().getId().equals("paid"));`,
    {
      members: `@org.springframework.context.annotation.Configuration @org.springframework.statemachine.config.EnableStateMachine
        public static class Order extends org.springframework.statemachine.config.StateMachineConfigurerAdapter<String, String> {
          public void configure(org.springframework.statemachine.config.builders.StateMachineStateConfigurer<String, String> states) throws Exception {
            states.withStates().initial("open").state("paid");
          }
          public void configure(org.springframework.statemachine.config.builders.StateMachineTransitionConfigurer<String, String> moves) throws Exception {
            moves.withExternal().source("open").target("paid").event("pay");
          }
        }`,
    },
  ),
  'boot-togglz': bootApp(
    [...boot('3.4.5', 'web actuator'), 'org.togglz:togglz-spring-boot-starter:4.4.0'],
    `check(read(url + "/price").equals("8"));
    check(read(url + "/actuator/togglz").contains("SALE"));`,
    {
      settings: ['togglz.features.SALE.enabled=true', 'management.endpoints.web.exposure.include=togglz'],
      annotations: REST,
      members: `@org.springframework.beans.factory.annotation.Autowired org.togglz.core.manager.FeatureManager features;
        @org.springframework.web.bind.annotation.GetMapping("/price")
        public int price() { return features.isActive(new org.togglz.core.util.NamedFeature("SALE")) ? 8 : 10; }`,
    },
  ),
};
