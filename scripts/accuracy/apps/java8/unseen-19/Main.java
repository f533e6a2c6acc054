package app;

import com.opencsv.CSVReader;
import com.sun.rowset.CachedRowSetImpl;
import java.io.StringReader;
import java.sql.Types;
import javax.sql.rowset.CachedRowSet;
import javax.sql.rowset.RowSetMetaDataImpl;
import org.joda.time.Days;
import org.joda.time.LocalDate;
import org.joda.time.format.DateTimeFormat;

/** Imports a file of open items into a disconnected row set, and sums what is overdue. */
public class Main {
    public static void main(String[] args) throws Exception {
        RowSetMetaDataImpl columns = new RowSetMetaDataImpl();
        columns.setColumnCount(2);
        columns.setColumnType(1, Types.INTEGER);
        columns.setColumnType(2, Types.INTEGER);
        CachedRowSet items = new CachedRowSetImpl();
        items.setMetaData(columns);
        String file = "customer;due;amount\n\"Miller; Sons\";01.02.2016;300\nSmith;25.03.2016;80\n";
        try (CSVReader reader = new CSVReader(new StringReader(file), ';', '"', 1)) {
            for (String[] line : reader) {
                LocalDate due = DateTimeFormat.forPattern("dd.MM.yyyy").parseLocalDate(line[1]);
                items.moveToInsertRow();
                items.updateInt(1, Days.daysBetween(due, new LocalDate(2016, 4, 1)).getDays());
                items.updateInt(2, Integer.parseInt(line[2]));
                items.insertRow();
                items.moveToCurrentRow();
            }
        }
        int overdue = 0;
        for (items.beforeFirst(); items.next(); ) {
            if (items.getInt(1) > 30) overdue += items.getInt(2);
        }
        check(items.size() == 2 && overdue == 300);
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
