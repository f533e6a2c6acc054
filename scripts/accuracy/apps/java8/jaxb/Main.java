package app;

import java.io.File;
import javax.xml.bind.JAXBContext;
import javax.xml.bind.annotation.XmlAttribute;
import javax.xml.bind.annotation.XmlRootElement;
import org.apache.commons.io.FileUtils;

/** Writes an invoice to an XML file and reads it back. */
public class Main {
    @XmlRootElement
    public static class Invoice {
        @XmlAttribute public int number;
        public String customer;
    }

    public static void main(String[] args) throws Exception {
        Invoice invoice = new Invoice();
        invoice.number = 7;
        invoice.customer = "Ada";
        File file = new File("invoice.xml");
        JAXBContext context = JAXBContext.newInstance(Invoice.class);
        context.createMarshaller().marshal(invoice, file);
        check(FileUtils.readFileToString(file, "UTF-8").contains("<customer>Ada</customer>"));
        check(((Invoice) context.createUnmarshaller().unmarshal(file)).number == 7);
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
