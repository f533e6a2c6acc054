package archive;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.net.InetSocketAddress;
import org.apache.avro.Schema;
import org.apache.avro.file.*;
import org.apache.avro.generic.*;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.core5.http.io.entity.EntityUtils;
import org.apache.pdfbox.pdmodel.*;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.text.PDFTextStripper;

/** Downloads a PDF from its own server, and keeps its text in a compressed Avro file. */
public class Archive {
    private static final String SCHEMA =
            "{\"type\": \"record\", \"name\": \"Letter\", \"fields\": [{\"name\": \"text\", \"type\": \"string\"}]}";

    public static void main(String[] args) throws Exception {
        Schema schema = new Schema.Parser().parse(SCHEMA);
        GenericRecord letter = new GenericData.Record(schema);
        try (PDDocument document = PDDocument.load(download(letter()))) {
            letter.put("text", new PDFTextStripper().getText(document));
        }
        File file = new File("letters.avro");
        try (DataFileWriter<GenericRecord> writer = new DataFileWriter<>(new GenericDatumWriter<>(schema))) {
            writer.setCodec(CodecFactory.bzip2Codec()).create(schema, file).append(letter);
        }
        try (DataFileReader<GenericRecord> reader = new DataFileReader<>(file, new GenericDatumReader<>())) {
            if (!reader.next().toString().contains("Dear Ada")) throw new IllegalStateException("The text is lost");
        }
    }

    private static byte[] letter() throws Exception {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage();
            document.addPage(page);
            String font = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.beginText();
                content.setFont(PDType0Font.load(document, PDDocument.class.getResourceAsStream(font)), 12);
                content.showText("Dear Ada");
                content.endText();
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }

    private static byte[] download(byte[] pdf) throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, pdf.length);
            exchange.getResponseBody().write(pdf);
            exchange.close();
        });
        server.start();
        try (CloseableHttpClient client = HttpClients.createDefault()) {
            HttpGet request = new HttpGet("http://127.0.0.1:" + server.getAddress().getPort() + "/letter.pdf");
            return client.execute(request, response -> EntityUtils.toByteArray(response.getEntity()));
        } finally {
            server.stop(0);
        }
    }
}
