package routes;

import static org.mockito.Mockito.when;
import static org.testng.Assert.assertEquals;

import com.google.inject.AbstractModule;
import com.google.inject.Inject;
import java.net.URI;
import java.util.function.Supplier;
import org.mockito.Mock;
import org.mockito.testng.MockitoTestNGListener;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Guice;
import org.testng.annotations.Listeners;
import org.testng.annotations.Test;

@Guice(modules = RoutesTest.Site.class)
@Listeners(MockitoTestNGListener.class)
public class RoutesTest {
    public static class Site extends AbstractModule {
        @Override
        protected void configure() {
            bind(URI.class).toInstance(URI.create("/shop/"));
        }
    }

    @Inject
    URI base;

    @Mock
    Supplier<String> page;

    @DataProvider
    public Object[][] pages() {
        return new Object[][] {{"cart", "/shop/cart"}, {"../help", "/help"}};
    }

    @Test(dataProvider = "pages")
    public void resolves(String link, String path) {
        when(page.get()).thenReturn(link);
        assertEquals(base.resolve(page.get()).getPath(), path);
    }
}
