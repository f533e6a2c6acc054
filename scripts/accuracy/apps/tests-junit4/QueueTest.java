package queue;

import static org.hamcrest.CoreMatchers.hasItem;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.junit.Assert.assertThrows;
import static org.mockito.Mockito.verify;

import java.util.ArrayDeque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Timeout;
import org.junit.runner.RunWith;
import org.mockito.Mock;
import org.mockito.junit.MockitoJUnitRunner;

@RunWith(MockitoJUnitRunner.class)
public class QueueTest {
    @Rule
    public Timeout timeout = Timeout.seconds(15);

    @Mock
    Consumer<String> worker;

    @Test
    public void handsOutEachJob() {
        var jobs = new ArrayDeque<>(List.of("print"));
        assertThat(jobs, hasItem("print"));
        jobs.forEach(worker);
        verify(worker).accept("print");
    }

    @Test
    public void hasNoJobAtFirst() {
        assertThrows(NoSuchElementException.class, () -> new ArrayDeque<String>().remove());
    }
}
