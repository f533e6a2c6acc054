package app;

import com.caucho.hessian.io.Hessian2Input;
import com.caucho.hessian.io.Hessian2Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;

/** Sends a transfer object through the binary format of a remoting protocol. */
public class Main {
    public enum State { OPEN, PAID }

    public static class Order implements Serializable {
        State state;
        Date placed;
        long cents;
        List<String> items = new ArrayList<>();
    }

    public static void main(String[] args) throws Exception {
        Order order = new Order();
        order.state = State.PAID;
        order.placed = new Date();
        order.cents = 1990;
        order.items.add("lamp");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Hessian2Output output = new Hessian2Output(bytes);
        output.writeObject(order);
        output.close();
        Order copy = (Order) new Hessian2Input(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        check(copy.state == State.PAID && copy.placed.equals(order.placed));
        check(copy.cents == 1990 && copy.items.equals(order.items));
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
