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

export const productSets = (products) =>
  Object.fromEntries(Object.entries(products).map(([name, product]) => [name, { product }]));
