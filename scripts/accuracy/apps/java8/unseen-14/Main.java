package app;

import java.util.Arrays;
import java.util.HashMap;
import net.sf.jasperreports.engine.JasperCompileManager;
import net.sf.jasperreports.engine.JasperExportManager;
import net.sf.jasperreports.engine.JasperFillManager;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.JasperReport;
import net.sf.jasperreports.engine.data.JRBeanCollectionDataSource;

/** Compiles a report, fills it from beans, and exports it. */
public class Main {
    public static class Sale {
        private final String region;

        Sale(String region) {
            this.region = region;
        }

        public String getRegion() {
            return region;
        }
    }

    public static void main(String[] args) throws Exception {
        JasperReport report = JasperCompileManager.compileReport(Main.class.getResourceAsStream("/sales.jrxml"));
        JasperPrint print = JasperFillManager.fillReport(
                report, new HashMap<>(), new JRBeanCollectionDataSource(Arrays.asList(new Sale("north"), new Sale("south"))));
        check(JasperExportManager.exportReportToXml(print).contains("2. SOUTH"));
        check(new String(JasperExportManager.exportReportToPdf(print), "ISO-8859-1").startsWith("%PDF"));
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
