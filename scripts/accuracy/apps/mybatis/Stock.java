package stock;

import com.zaxxer.hikari.HikariDataSource;
import org.apache.ibatis.annotations.Insert;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.Update;
import org.mybatis.spring.SqlSessionFactoryBean;
import org.mybatis.spring.SqlSessionTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Counts parts through a mapper, in a transaction on a pooled connection. */
public class Stock {
    public interface Parts {
        @Update("create table part (amount int)")
        void create();

        @Insert("insert into part values (#{amount})")
        void add(int amount);

        @Select("select sum(amount) from part")
        int total();
    }

    public static void main(String[] args) throws Exception {
        try (HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl("jdbc:h2:mem:stock");
            SqlSessionFactoryBean factory = new SqlSessionFactoryBean();
            factory.setDataSource(pool);
            factory.getObject().getConfiguration().addMapper(Parts.class);
            Parts parts = new SqlSessionTemplate(factory.getObject()).getMapper(Parts.class);
            parts.create();
            new TransactionTemplate(new DataSourceTransactionManager(pool)).execute(status -> {
                parts.add(3);
                parts.add(4);
                return null;
            });
            if (parts.total() != 7) throw new IllegalStateException("Wrong total");
        }
    }
}
