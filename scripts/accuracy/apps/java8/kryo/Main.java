package app;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Saves a cart as bytes and restores it. */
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
        Kryo kryo = new Kryo();
        Output output = new Output(1024);
        kryo.writeObject(output, cart);
        Cart read = kryo.readObject(new Input(output.toBytes()), Cart.class);
        check(read.items.equals(cart.items) && read.added.equals(cart.added));
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
