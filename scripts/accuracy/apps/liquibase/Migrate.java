package migrate;

import java.sql.Connection;
import java.sql.DriverManager;
import liquibase.Liquibase;
import liquibase.database.jvm.JdbcConnection;
import liquibase.resource.ClassLoaderResourceAccessor;
import org.jooq.impl.DSL;

/** Makes a table, loads it from a CSV file, and counts its rows. */
public class Migrate {
    public static void main(String[] args) throws Exception {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:towns")) {
            new Liquibase("changes.yaml", new ClassLoaderResourceAccessor(), new JdbcConnection(connection)).update("");
            if (DSL.using(connection).fetchCount(DSL.table("town")) != 2) throw new IllegalStateException("Wrong count");
        }
    }
}
