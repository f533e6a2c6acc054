package contract;

import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.Yaml;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;

/** Reads a description of an API, resolves it, and writes it in two formats. */
public class Contract {
    private static final String TEXT = """
            openapi: 3.0.1
            info: {title: Pets, version: '1'}
            paths:
              /pets:
                get:
                  responses:
                    '200':
                      description: A pet
                      content: {application/json: {schema: {$ref: '#/components/schemas/Pet'}}}
            components:
              schemas:
                Pet: {type: object, properties: {name: {type: string}}}
            """;

    public static void main(String[] args) throws Exception {
        ParseOptions options = new ParseOptions();
        options.setResolveFully(true);
        OpenAPI api = new OpenAPIV3Parser().readContents(TEXT, null, options).getOpenAPI();
        for (String written : new String[] {Json.mapper().writeValueAsString(api), Yaml.mapper().writeValueAsString(api)})
            if (!written.contains("/pets")) throw new IllegalStateException(written);
    }
}
