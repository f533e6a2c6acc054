// How Spring and Spring Boot start code by name. Class names have slashes, and keys of files have dots.

/** Spring Boot reference, "Dependency Management". Its starter parent inherits from it. */
export const BOOT_BOM = 'org.springframework.boot:spring-boot-dependencies';

/** Spring Framework reference, "Classpath Scanning and Managed Components". */
export const COMPONENT = 'org/springframework/stereotype/Component';
export const SCANS = [
  'org/springframework/context/annotation/ComponentScan',
  'org/springframework/context/annotation/ComponentScans',
  'org/springframework/boot/autoconfigure/SpringBootApplication',
];
/** Javadoc of SimpleMetadataReaderFactory: such a scan hands each class file in its packages to ASM here. */
export const SCAN_READER = 'org/springframework/core/type/classreading/SimpleMetadataReader';
/** The elements of those annotations that name packages. */
export const SCANNED = /^(value|(scanB|b)asePackage(s|Classes))$/;
/** Javadoc of XmlWebApplicationContext: the file that a DispatcherServlet reads if it is told no other. */
export const contextOfServlet = (name: string): string => `WEB-INF/${name}-servlet.xml`;
export const BEAN = 'org/springframework/context/annotation/Bean';

/** With this class, from 5.2 on, AnnotationBeanNameGenerator loads each class that a bean's annotations name. */
export const LOADS_ANNOTATION_VALUES = 'org/springframework/core/annotation/MergedAnnotations';

/** Javadoc of SpringFactoriesLoader and of ImportCandidates. */
export const FACTORIES = 'META-INF/spring.factories';
export const IMPORTS = /^META-INF\/spring\/([^/]+)\.imports$/;

/** Spring Framework reference, "XML Schema Authoring": a handler is created for the first element of its namespace. */
export const NAMESPACE_HANDLERS = 'META-INF/spring.handlers';
/** Boot reference, "Creating Your Own Starter": it lists conditions, so that classes need not be loaded to test them. */
export const CONDITION_INDEX = 'META-INF/spring-autoconfigure-metadata.properties';

export const ENABLE_AUTO_CONFIGURATION = 'org/springframework/boot/autoconfigure/EnableAutoConfiguration';
/** The keys under which auto-configurations are listed: in spring.factories, and from Boot 2.7 on as imports. */
export const AUTO_CONFIGURATION_KEYS = {
  inFactories: 'org.springframework.boot.autoconfigure.EnableAutoConfiguration',
  asImports: 'org.springframework.boot.autoconfigure.AutoConfiguration',
};
/** Up to Boot 2.7 this class calls this method for the first of those keys. Boot 3.0 Migration Guide, "Auto-configuration Files". */
export const READER_OF_FACTORIES = {
  type: 'org/springframework/boot/autoconfigure/AutoConfigurationImportSelector',
  calls: 'loadFactoryNames',
};

/** Boot reference, "Disabling Specific Auto-configuration Classes" and "External Application Properties". */
export const EXCLUDING_ELEMENTS = ['exclude', 'excludeName'];
export const EXCLUDING_PROPERTY = /\bautoconfigure(?:\.|:\s+)exclude(?:\[\d+\])?\s*[:=]/g;
export const APPLICATION_SETTINGS = ['', 'config/'].flatMap((folder) =>
  ['properties', 'yml', 'yaml'].map((ending) => `${folder}application.${ending}`),
);

/** The classes by which an application starts Boot. */
export const BOOT_LAUNCHERS = [
  'org/springframework/boot/SpringApplication',
  'org/springframework/boot/builder/SpringApplicationBuilder',
  'org/springframework/boot/web/servlet/support/SpringBootServletInitializer',
];
/** The keys of spring.factories whose classes SpringApplication and its own listeners create on every start. */
export const CREATED_AT_START = [
  'org.springframework.boot.BootstrapRegistryInitializer',
  'org.springframework.boot.bootstrap.BootstrapRegistryInitializer',
  'org.springframework.boot.ApplicationContextFactory',
  'org.springframework.boot.SpringApplicationRunListener',
  'org.springframework.boot.EnvironmentPostProcessor',
  'org.springframework.boot.env.EnvironmentPostProcessor',
  'org.springframework.boot.env.PropertySourceLoader',
  'org.springframework.boot.logging.LoggingSystemFactory',
  'org.springframework.context.ApplicationContextInitializer',
  'org.springframework.context.ApplicationListener',
];
