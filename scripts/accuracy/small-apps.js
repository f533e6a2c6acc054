// Builds the sets of the first audit and of the survey, in the form that `stageHealthy` takes.
import { plainMain } from '../lib/main-classes.js';

const CHECK = 'static void check(boolean isRight) { if (!isRight) throw new IllegalStateException("Wrong result"); }';
const READ = `static String read(String url) throws Exception {
  try (var in = new java.net.URL(url).openStream()) { return new String(in.readAllBytes()); } }`;

/** The body may call `check(isRight)`, and `read(url)` as the start of an argument. */
export const app = (roots, body, { annotations, members = '' } = {}) => ({
  roots: [roots].flat(),
  main: plainMain(body, { annotations, members: `${CHECK} ${body.includes('(read(') ? READ : ''} ${members}` }),
});

/** The body has Boot's `context`, and the `url` of its server if it has one. */
export function bootApp(roots, body, { settings = [], annotations = '', members } = {}) {
  const args = ['server.port=0', 'server.address=127.0.0.1', ...settings].map((setting) => `"--${setting}"`);
  return app(
    roots,
    `try (var context = org.springframework.boot.SpringApplication.run(Main.class, ${args.join(', ')})) {
      var url = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port"); ${body} }`,
    { annotations: `${annotations} @org.springframework.boot.autoconfigure.SpringBootApplication`, members },
  );
}

const JSON_TYPE = 'exchange.getResponseHeaders().add("Content-Type", "application/json");';

/** The body has the `url` of a server that gives `answer` to every request, and the request bodies it `received`. */
export const withServer = (answer, body, headers = JSON_TYPE) =>
  `var received = new java.util.concurrent.LinkedBlockingQueue<byte[]>();
  var server = com.sun.net.httpserver.HttpServer.create(new java.net.InetSocketAddress("127.0.0.1", 0), 0);
  server.createContext("/", exchange -> {
    var answer = ${JSON.stringify(answer)}.getBytes();
    received.add(exchange.getRequestBody().readAllBytes());
    ${headers}
    exchange.sendResponseHeaders(200, answer.length); exchange.getResponseBody().write(answer); exchange.close();
  });
  server.start();
  var url = "http://127.0.0.1:" + server.getAddress().getPort();
  ${body}
  server.stop(0);`;

export const FREE_PORT = `int port;
  try (var socket = new java.net.ServerSocket(0, 1, java.net.InetAddress.getByName("127.0.0.1"))) { port = socket.getLocalPort(); }`;
