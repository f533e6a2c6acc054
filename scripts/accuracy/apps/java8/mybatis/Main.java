package app;

import java.util.Arrays;
import java.util.List;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.Update;
import org.apache.ibatis.datasource.pooled.PooledDataSource;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

/** Queries a database through a mapper with dynamic SQL. */
public class Main {
    public interface Books {
        @Update("create table book as select x as id from system_range(1, 5)")
        void fill();

        @Select("<script>select count(*) from book <if test='ids != null'>where id in"
                + " <foreach item='id' collection='ids' open='(' separator=',' close=')'>#{id}</foreach></if></script>")
        int count(@Param("ids") List<Integer> ids);
    }

    public static void main(String[] args) throws Exception {
        PooledDataSource source = new PooledDataSource("org.h2.Driver", "jdbc:h2:mem:books", "sa", "");
        Configuration configuration = new Configuration(new Environment("main", new JdbcTransactionFactory(), source));
        configuration.addMapper(Books.class);
        try (SqlSession session = new SqlSessionFactoryBuilder().build(configuration).openSession()) {
            Books books = session.getMapper(Books.class);
            books.fill();
            check(books.count(Arrays.asList(2, 4, 9)) == 2);
        }
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
