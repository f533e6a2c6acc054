export interface JaxpFactory {
  factory: string;
  /** The system property that names an implementation. */
  property: string;
  builtIn: string;
  /** What a failed look-up throws. */
  error: string;
  /** The steps at which a class that does not exist is passed over. */
  forgives: readonly ('system-property' | 'jaxp.properties')[];
}

const APACHE = 'com.sun.org.apache';
const STREAM = 'com.sun.xml.internal.stream';
export const XML_READER = 'org.xml.sax.XMLReader';
export const SAX_DRIVER = 'org.xml.sax.driver';

function factory(name: string, builtIn: string, error: string, more: Partial<JaxpFactory> = {}): JaxpFactory {
  return { factory: name, property: name, builtIn, error, forgives: [], ...more };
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
    forgives: ['system-property', 'jaxp.properties'],
  }),
  factory(
    'javax.xml.validation.SchemaFactory',
    `${APACHE}.xerces.internal.jaxp.validation.XMLSchemaFactory`,
    'SchemaFactoryConfigurationError',
    {
      property: 'javax.xml.validation.SchemaFactory:http://www.w3.org/2001/XMLSchema',
      forgives: ['system-property', 'jaxp.properties'],
    },
  ),
  factory(
    'javax.xml.datatype.DatatypeFactory',
    `${APACHE}.xerces.internal.jaxp.datatype.DatatypeFactoryImpl`,
    'DatatypeConfigurationException',
    {
      forgives: ['jaxp.properties'],
    },
  ),
  factory('javax.xml.stream.XMLInputFactory', `${STREAM}.XMLInputFactoryImpl`, 'FactoryConfigurationError'),
  factory('javax.xml.stream.XMLOutputFactory', `${STREAM}.XMLOutputFactoryImpl`, 'FactoryConfigurationError'),
  factory('javax.xml.stream.XMLEventFactory', `${STREAM}.events.XMLEventFactoryImpl`, 'FactoryConfigurationError'),
  factory(XML_READER, `${APACHE}.xerces.internal.parsers.SAXParser`, 'SAXException', { property: SAX_DRIVER }),
];
