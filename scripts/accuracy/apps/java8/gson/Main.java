package app;

import com.google.gson.Gson;
import java.time.LocalDate;

/** Writes a booking as JSON and reads it back. */
public class Main {
    static class Booking {
        String guest = "Ada";
        LocalDate arrival;
    }

    public static void main(String[] args) throws Exception {
        Booking booking = new Booking();
        booking.arrival = LocalDate.of(2018, 5, 1);
        Gson gson = new Gson();
        check(gson.fromJson(gson.toJson(booking), Booking.class).arrival.equals(booking.arrival));
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
