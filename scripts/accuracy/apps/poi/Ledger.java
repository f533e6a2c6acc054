package ledger;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.apache.poi.ss.usermodel.*;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes a workbook with a sum, opens it again and evaluates it. */
public class Ledger {
    public static void main(String[] args) throws Exception {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new XSSFWorkbook()) {
            Sheet sheet = book.createSheet("Costs");
            for (int i = 0; i < 4; i++) sheet.createRow(i).createCell(0).setCellValue(i + 1);
            Font bold = book.createFont();
            bold.setBold(true);
            CellStyle style = book.createCellStyle();
            style.setFont(bold);
            Cell total = sheet.createRow(4).createCell(0);
            total.setCellFormula("SUM(A1:A4)");
            total.setCellStyle(style);
            book.write(file);
        }
        try (Workbook book = WorkbookFactory.create(new ByteArrayInputStream(file.toByteArray()))) {
            Cell total = book.getSheet("Costs").getRow(4).getCell(0);
            double sum = book.getCreationHelper().createFormulaEvaluator().evaluate(total).getNumberValue();
            if (sum != 10) throw new IllegalStateException("The sum is " + sum);
        }
    }
}
