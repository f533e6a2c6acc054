package dates;

import static org.junit.Assert.assertEquals;

import java.time.Year;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

@RunWith(Parameterized.class)
public class DatesTest {
    private final int year;
    private final int days;

    public DatesTest(int year, int days) {
        this.year = year;
        this.days = days;
    }

    @Parameterized.Parameters
    public static List<Object[]> years() {
        return List.of(new Object[] {1900, 365}, new Object[] {2000, 366});
    }

    @Test
    public void countsDays() {
        assertEquals(days, Year.of(year).length());
    }
}
