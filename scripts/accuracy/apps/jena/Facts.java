package facts;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.QueryExecutionFactory;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;

/** Takes a graph through several formats, and then queries it. */
public class Facts {
    public static void main(String[] args) {
        Model model = ModelFactory.createDefaultModel();
        model.createResource("urn:x:oslo").addProperty(model.createProperty("urn:x:name"), "Oslo");
        for (Lang format : new Lang[] {Lang.TURTLE, Lang.JSONLD, Lang.RDFTHRIFT, Lang.RDFPROTO}) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            RDFDataMgr.write(bytes, model, format);
            model = ModelFactory.createDefaultModel();
            RDFDataMgr.read(model, new ByteArrayInputStream(bytes.toByteArray()), format);
        }
        try (QueryExecution query = QueryExecutionFactory.create("ASK { ?city <urn:x:name> 'Oslo' }", model)) {
            if (!query.execAsk()) throw new IllegalStateException("Oslo is lost");
        }
    }
}
