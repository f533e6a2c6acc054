package app;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.StringReader;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.stream.StreamSource;
import org.apache.fop.apps.Fop;
import org.apache.fop.apps.FopFactory;
import org.apache.fop.apps.MimeConstants;

/** Turns XML into PDF letters with a style sheet. */
public class Main {
    public static void main(String[] args) throws Exception {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        Fop fop = FopFactory.newInstance(new File(".").toURI()).newFop(MimeConstants.MIME_PDF, pdf);
        TransformerFactory.newInstance()
                .newTransformer(new StreamSource(Main.class.getResourceAsStream("/letters.xsl")))
                .transform(
                        new StreamSource(new StringReader("<letters><to>Ada</to><to>Grace</to></letters>")),
                        new SAXResult(fop.getDefaultHandler()));
        check(fop.getResults().getPageCount() == 2 && pdf.toString("ISO-8859-1").startsWith("%PDF"));
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
