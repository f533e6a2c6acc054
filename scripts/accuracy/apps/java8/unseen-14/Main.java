package app;

import com.itextpdf.text.Document;
import com.itextpdf.text.Paragraph;
import com.itextpdf.text.pdf.PdfPTable;
import com.itextpdf.text.pdf.PdfReader;
import com.itextpdf.text.pdf.PdfWriter;
import com.itextpdf.text.pdf.parser.PdfTextExtractor;
import java.io.FileOutputStream;

/** Writes a sales report as a PDF file, and reads its text back. */
public class Main {
    public static void main(String[] args) throws Exception {
        Document document = new Document();
        PdfWriter.getInstance(document, new FileOutputStream("sales.pdf"));
        document.open();
        document.add(new Paragraph("Sales by region"));
        PdfPTable table = new PdfPTable(2);
        for (String cell : new String[] {"North", "1200", "South", "950"}) table.addCell(cell);
        document.add(table);
        document.close();
        PdfReader reader = new PdfReader("sales.pdf");
        check(PdfTextExtractor.getTextFromPage(reader, 1).contains("South 950"));
        reader.close();
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
