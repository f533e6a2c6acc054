// From the Javadoc of the java.xml module, "JAXP Lookup Mechanism", and each factory's finder in OpenJDK.
import type { JaxpStep } from '../contract/jaxp.js';

export interface JaxpFactory {
  factory: string;
  /** The system property that names an implementation. */
  property: string;
  builtIn: string;
  /** What a failed look-up throws. */
  error: string;
  /** For each step at which an unusable class is passed over, the last release that does so. */
  forgives: Partial<Record<JaxpStep, number>>;
}

const APACHE = 'com.sun.org.apache';
const STREAM = 'com.sun.xml.internal.stream';
const ALWAYS = { 'system-property': Number.POSITIVE_INFINITY, 'jaxp.properties': Number.POSITIVE_INFINITY };
export const XML_READER = 'org.xml.sax.XMLReader';
export const XML_READER_FACTORY = 'org.xml.sax.helpers.XMLReaderFactory';
export const SAX_DRIVER = 'org.xml.sax.driver';

function factory(name: string, builtIn: string, error: string, more: Partial<JaxpFactory> = {}): JaxpFactory {
  return { factory: name, property: name, builtIn, error, forgives: {}, ...more };
}

export const JAXP_FACTORIES: readonly JaxpFactory[] = [
  factory(
    'javax.xml.parsers.DocumentBuilderFactory',
    `${APACHE}.xerces.internal.jaxp.DocumentBuilderFactoryImpl`,
    'FactoryConfigurationError',
  ),
  factory(
    'javax.xml.parsers.SAXParserFactory',
    `${APACHE}.xerces.internal.jaxp.SAXParserFactoryImpl`,
    'FactoryConfigurationError',
  ),
  factory(
    'javax.xml.transform.TransformerFactory',
    `${APACHE}.xalan.internal.xsltc.trax.TransformerFactoryImpl`,
    'TransformerFactoryConfigurationError',
  ),
  factory('javax.xml.xpath.XPathFactory', `${APACHE}.xpath.internal.jaxp.XPathFactoryImpl`, 'RuntimeException', {
    property: 'javax.xml.xpath.XPathFactory:http://java.sun.com/jaxp/xpath/dom',
    forgives: ALWAYS,
  }),
  factory(
    'javax.xml.validation.SchemaFactory',
    `${APACHE}.xerces.internal.jaxp.validation.XMLSchemaFactory`,
    'SchemaFactoryConfigurationError',
    {
      property: 'javax.xml.validation.SchemaFactory:http://www.w3.org/2001/XMLSchema',
      forgives: ALWAYS,
    },
  ),
  factory(
    'javax.xml.datatype.DatatypeFactory',
    `${APACHE}.xerces.internal.jaxp.datatype.DatatypeFactoryImpl`,
    'DatatypeConfigurationException',
    { forgives: { 'jaxp.properties': 20 } },
  ),
  factory('javax.xml.stream.XMLInputFactory', `${STREAM}.XMLInputFactoryImpl`, 'FactoryConfigurationError'),
  factory('javax.xml.stream.XMLOutputFactory', `${STREAM}.XMLOutputFactoryImpl`, 'FactoryConfigurationError'),
  factory('javax.xml.stream.XMLEventFactory', `${STREAM}.events.XMLEventFactoryImpl`, 'FactoryConfigurationError'),
  factory(XML_READER, `${APACHE}.xerces.internal.parsers.SAXParser`, 'SAXException', { property: SAX_DRIVER }),
];

/** What the factories of xml-apis 1.3 and 1.4, and of the StAX API jars, fall back on. xml-apis 1.0 has nothing. */
export const API_JAR_DEFAULTS: Readonly<Record<string, readonly string[]>> = {
  'javax.xml.parsers.DocumentBuilderFactory': ['org.apache.xerces.jaxp.DocumentBuilderFactoryImpl'],
  'javax.xml.parsers.SAXParserFactory': ['org.apache.xerces.jaxp.SAXParserFactoryImpl'],
  'javax.xml.transform.TransformerFactory': ['org.apache.xalan.processor.TransformerFactoryImpl'],
  'javax.xml.xpath.XPathFactory': ['org.apache.xpath.jaxp.XPathFactoryImpl'],
  'javax.xml.validation.SchemaFactory': ['org.apache.xerces.jaxp.validation.XMLSchemaFactory'],
  'javax.xml.datatype.DatatypeFactory': ['org.apache.xerces.jaxp.datatype.DatatypeFactoryImpl'],
  'javax.xml.stream.XMLInputFactory': ['com.ctc.wstx.stax.WstxInputFactory', 'com.bea.xml.stream.MXParserFactory'],
  'javax.xml.stream.XMLOutputFactory': [
    'com.ctc.wstx.stax.WstxOutputFactory',
    'com.bea.xml.stream.XMLOutputFactoryBase',
  ],
  'javax.xml.stream.XMLEventFactory': [
    'org.apache.xerces.stax.XMLEventFactoryImpl',
    'com.ctc.wstx.stax.WstxEventFactory',
    'com.bea.xml.stream.EventFactory',
  ],
  [XML_READER]: ['org.apache.xerces.parsers.SAXParser'],
};

export function isPassedOver({ forgives }: JaxpFactory, step: JaxpStep, release: number): boolean {
  return release <= (forgives[step] ?? 0);
}

/** In the order of the look-up. XMLReaderFactory uses ServiceLoader only from Java 9 on. */
export function servicesReadBy({ factory }: JaxpFactory, release: number): string[] {
  if (factory !== XML_READER) return [factory];
  return release > 8 ? [XML_READER, SAX_DRIVER] : [SAX_DRIVER];
}
