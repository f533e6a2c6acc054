/** A library that others often carry inside, with no pom left. */
export interface KnownLibrary {
  group: string;
  artifact: string;
  /** Its topmost package. Relocation changes that, and keeps the names below it. */
  root: string;
  /** Classes below it that even a trimmed copy has. The first is looked for, and the others confirm it. */
  classes: readonly string[];
}

function known(coordinates: string, root: string, classes: string): KnownLibrary {
  const [group, artifact] = coordinates.split(':');
  return { group, artifact, root, classes: classes.split(' ') };
}

/** From the libraries' own jars. */
export const KNOWN_LIBRARIES: readonly KnownLibrary[] = [
  known('org.ow2.asm:asm', 'org/objectweb/asm', 'ByteVector ClassWriter MethodWriter'),
  known('cglib:cglib', 'net/sf/cglib', 'core/AbstractClassGenerator core/KeyFactory'),
  known('org.objenesis:objenesis', 'org/objenesis', 'ObjenesisBase instantiator/ObjectInstantiator'),
  known('org.javassist:javassist', 'javassist', 'CtClass bytecode/ConstPool'),
  known('net.bytebuddy:byte-buddy', 'net/bytebuddy', 'ByteBuddy dynamic/DynamicType'),
  known('com.google.guava:guava', 'com/google/common', 'collect/ImmutableList base/Preconditions'),
  known('com.google.code.gson:gson', 'com/google/gson', 'GsonBuilder stream/JsonReader'),
  known('com.google.protobuf:protobuf-java', 'com/google/protobuf', 'CodedInputStream MessageLite'),
  known(
    'com.fasterxml.jackson.core:jackson-core',
    'com/fasterxml/jackson/core',
    'json/ReaderBasedJsonParser JsonFactory',
  ),
  known(
    'com.fasterxml.jackson.core:jackson-databind',
    'com/fasterxml/jackson/databind',
    'json/JsonMapper ObjectMapper',
  ),
  known('org.yaml:snakeyaml', 'org/yaml/snakeyaml', 'Yaml constructor/SafeConstructor'),
  known('io.netty:netty-buffer', 'io/netty/buffer', 'PooledByteBufAllocator ByteBuf'),
  known('io.netty:netty-codec-http', 'io/netty/handler/codec/http', 'HttpObjectDecoder HttpServerCodec'),
  known('com.squareup.okhttp3:okhttp', 'okhttp3', 'OkHttpClient HttpUrl'),
  known(
    'org.apache.httpcomponents:httpclient',
    'org/apache/http',
    'impl/client/DefaultRedirectStrategy client/methods/HttpGet',
  ),
  known('org.apache.logging.log4j:log4j-api', 'org/apache/logging/log4j', 'MarkerManager spi/AbstractLogger'),
  known('org.apache.logging.log4j:log4j-core', 'org/apache/logging/log4j/core', 'lookup/Interpolator LoggerContext'),
  known('log4j:log4j', 'org/apache/log4j', 'net/SocketAppender Category'),
  known('org.slf4j:slf4j-api', 'org/slf4j', 'helpers/NOPLogger LoggerFactory'),
  known('commons-collections:commons-collections', 'org/apache/commons/collections', 'ExtendedProperties Transformer'),
  known('commons-io:commons-io', 'org/apache/commons/io', 'FilenameUtils IOCase'),
  known('commons-codec:commons-codec', 'org/apache/commons/codec', 'binary/BaseNCodec BinaryEncoder'),
  known('org.apache.commons:commons-lang3', 'org/apache/commons/lang3', 'CharSequenceUtils StringUtils'),
  known('org.apache.commons:commons-text', 'org/apache/commons/text', 'StringSubstitutor lookup/StringLookup'),
  known(
    'org.apache.commons:commons-compress',
    'org/apache/commons/compress',
    'archivers/ArchiveStreamFactory utils/IOUtils',
  ),
];
