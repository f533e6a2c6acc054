/** What a build tool or an IDE calls to run tests. Class names have slashes. */
export interface TestRunner {
  /** Own code with one of these annotations is a suite of tests for it. */
  marks: string[];
  launchers: string[];
  /** The service, with dots, whose providers the launcher runs. The tool may bring that launcher itself. */
  engines?: string;
}

export const TEST_RUNNERS: readonly TestRunner[] = [
  // JUnit 5 User Guide, "JUnit Platform Launcher API".
  {
    marks: ['org/junit/platform/commons/annotation/Testable', 'org/junit/jupiter/api/Test', 'org/junit/Test'],
    launchers: ['LauncherFactory', 'LauncherDiscoveryRequestBuilder', 'DefaultLauncher'].map(
      (name) => `org/junit/platform/launcher/core/${name}`,
    ),
    engines: 'org.junit.platform.engine.TestEngine',
  },
  // Javadoc of JUnitCore.
  { marks: ['org/junit/Test'], launchers: ['org/junit/runner/JUnitCore', 'org/junit/runner/Request'] },
  // TestNG documentation, "Running TestNG programmatically".
  { marks: ['org/testng/annotations/Test'], launchers: ['org/testng/TestNG'] },
];
