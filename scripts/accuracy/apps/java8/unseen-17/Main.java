package app;

import com.hazelcast.config.Config;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.IMap;
import com.hazelcast.query.SqlPredicate;
import java.io.Serializable;

/** Keeps carts in a data grid of one member, and queries them. */
public class Main {
    public static class Cart implements Serializable {
        final int items;

        Cart(int items) {
            this.items = items;
        }
    }

    public static void main(String[] args) throws Exception {
        Config config = new Config();
        config.setProperty("hazelcast.phone.home.enabled", "false");
        config.setProperty("hazelcast.socket.bind.any", "false");
        config.setProperty("hazelcast.local.localAddress", "127.0.0.1");
        config.getNetworkConfig().getJoin().getMulticastConfig().setEnabled(false);
        HazelcastInstance grid = Hazelcast.newHazelcastInstance(config);
        IMap<String, Cart> carts = grid.getMap("carts");
        carts.addIndex("items", true);
        for (int items = 0; items < 10; items++) carts.put("user" + items, new Cart(items));
        check(carts.values(new SqlPredicate("items >= 7")).size() == 3);
        grid.shutdown();
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
