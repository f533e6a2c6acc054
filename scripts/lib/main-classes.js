// The source of `app.Main`, the least own code that an application on a real stack has.

export const plainMain = (body, { annotations = '', heritage = '', members = '' } = {}) =>
  `package app; ${annotations} public class Main ${heritage} {
    public static void main(String[] args) throws Exception { ${body} }
    ${members}
  }`;

/** Starts Spring Boot on a free loopback port, and stops it again. */
export const bootMain = (annotations = '') =>
  plainMain(
    'org.springframework.boot.SpringApplication.run(Main.class, "--server.port=0", "--server.address=127.0.0.1").close();',
    { annotations: `${annotations} @org.springframework.boot.autoconfigure.SpringBootApplication` },
  );
