package app;

import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.support.ClassPathXmlApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** Finds a repository by scanning, and queries a database through it. */
public class Main {
    @Repository
    public static class Books {
        @Autowired private DataSource source;

        public int addAndCount(String title) {
            JdbcTemplate jdbc = new JdbcTemplate(source);
            jdbc.execute("create table if not exists book (title varchar(80))");
            jdbc.update("insert into book values (?)", title);
            return jdbc.queryForObject("select count(*) from book", Integer.class);
        }
    }

    public static void main(String[] args) throws Exception {
        ClassPathXmlApplicationContext context = new ClassPathXmlApplicationContext("config.xml");
        check(context.getBean(Books.class).addAndCount("Emma") == 1);
        context.close();
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
