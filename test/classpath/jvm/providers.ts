import { classFiles, compile, type Files } from '../../support/index.js';
import { FACTORIES } from './ask.js';

const XPATH = `extends javax.xml.xpath.XPathFactory {
  public boolean isObjectModelSupported(String model) { return true; }
  public void setFeature(String name, boolean value) {}
  public boolean getFeature(String name) { return false; }
  public void setXPathVariableResolver(javax.xml.xpath.XPathVariableResolver resolver) {}
  public void setXPathFunctionResolver(javax.xml.xpath.XPathFunctionResolver resolver) {}
  public javax.xml.xpath.XPath newXPath() { return null; }
}`;
const SCHEMA = `extends javax.xml.validation.SchemaFactory {
  public boolean isSchemaLanguageSupported(String language) { return true; }
  public void setErrorHandler(org.xml.sax.ErrorHandler handler) {}
  public org.xml.sax.ErrorHandler getErrorHandler() { return null; }
  public void setResourceResolver(org.w3c.dom.ls.LSResourceResolver resolver) {}
  public org.w3c.dom.ls.LSResourceResolver getResourceResolver() { return null; }
  public javax.xml.validation.Schema newSchema(javax.xml.transform.Source[] sources) { return null; }
  public javax.xml.validation.Schema newSchema() { return null; }
}`;

export function providerName(service: string, packageName: string): string {
  return `${packageName}.${service.replace('driver', 'XMLReader').replace(/.*\./, '')}`;
}

const made = new Map<string, Files>();

/** A provider of each JAXP factory, in one package. Only two are asked anything by their look-up, and so need code. */
export function providerFiles(packageName: string): Files {
  const source = (name: string, body: string) => ({
    [`${packageName}.${name}`]: `package ${packageName}; public class ${name} ${body}`,
  });
  const hollow = FACTORIES.map((factory) => ({
    name: providerName(factory, packageName),
    ...(factory.endsWith('XMLReader') ? { implements: [factory] } : { extends: factory }),
  }));
  const files = made.get(packageName) ?? {
    ...classFiles(hollow),
    ...compile({ ...source('XPathFactory', XPATH), ...source('SchemaFactory', SCHEMA) }).files,
  };
  made.set(packageName, files);
  return files;
}
