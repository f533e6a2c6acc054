package app;

import com.zaxxer.hikari.HikariDataSource;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** Migrates a pooled database, and queries it with built SQL. */
public class Main {
    public static class Stock {
        public String item;
        public int amount;
    }

    public static void main(String[] args) throws Exception {
        try (HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl("jdbc:hsqldb:mem:store");
            pool.setUsername("SA");
            Flyway flyway = new Flyway();
            flyway.setDataSource(pool);
            check(flyway.migrate() == 1);
            DSLContext sql = DSL.using(pool, SQLDialect.HSQLDB);
            Table<?> stock = DSL.table(DSL.name("STOCK"));
            Field<String> item = DSL.field(DSL.name("ITEM"), String.class);
            Field<Integer> amount = DSL.field(DSL.name("AMOUNT"), Integer.class);
            sql.transaction(inner -> DSL.using(inner).insertInto(stock, item, amount).values("nuts", 3).execute());
            List<Stock> low = sql.select(item, amount).from(stock).where(amount.lt(10)).fetchInto(Stock.class);
            check(low.size() == 1 && low.get(0).item.equals("nuts"));
        }
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
