package app;

import com.thoughtworks.xstream.XStream;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Saves a cart as XML and restores it. */
public class Main {
    public static class Cart {
        String owner = "Ada";
        List<String> items = new ArrayList<>();
        Map<String, Date> added = new HashMap<>();
    }

    public static void main(String[] args) throws Exception {
        Cart cart = new Cart();
        cart.items.add("tea");
        cart.added.put("tea", new Date(1000));
        XStream xstream = new XStream();
        xstream.alias("cart", Cart.class);
        Cart read = (Cart) xstream.fromXML(xstream.toXML(cart));
        check(read.items.equals(cart.items) && read.added.equals(cart.added));
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
