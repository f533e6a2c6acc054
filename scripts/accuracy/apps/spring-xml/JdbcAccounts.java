package bank;

import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;

public class JdbcAccounts implements Accounts {
    private final JdbcTemplate jdbc;
    private final int bonus;

    public JdbcAccounts(DataSource source, int bonus) {
        this.jdbc = new JdbcTemplate(source);
        this.bonus = bonus;
        jdbc.execute("create table booking (amount int)");
    }

    @Override
    public int deposit(int amount) {
        jdbc.update("insert into booking values (?)", amount + bonus);
        return jdbc.queryForObject("select sum(amount) from booking", Integer.class);
    }
}
