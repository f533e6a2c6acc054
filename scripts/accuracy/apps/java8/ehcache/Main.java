package app;

import java.util.ArrayList;
import java.util.Arrays;
import net.sf.ehcache.CacheManager;
import net.sf.ehcache.Element;
import net.sf.ehcache.config.CacheConfiguration;
import net.sf.ehcache.config.Configuration;
import net.sf.ehcache.config.MemoryUnit;

/** Keeps lists in a cache that is bounded by bytes. */
public class Main {
    public static void main(String[] args) throws Exception {
        CacheConfiguration carts = new CacheConfiguration().name("carts").maxBytesLocalHeap(4, MemoryUnit.MEGABYTES);
        CacheManager manager = CacheManager.newInstance(new Configuration().name("shop").cache(carts));
        manager.getCache("carts").put(new Element("ada", new ArrayList<>(Arrays.asList("tea"))));
        check(manager.getCache("carts").get("ada").getObjectValue().equals(Arrays.asList("tea")));
        manager.shutdown();
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
