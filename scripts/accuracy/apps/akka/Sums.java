package sums;

import akka.actor.ActorSystem;
import akka.stream.javadsl.Sink;
import akka.stream.javadsl.Source;
import java.util.concurrent.TimeUnit;

/** Adds up a stream of numbers on actors. */
public class Sums {
    public static void main(String[] args) throws Exception {
        ActorSystem system = ActorSystem.create("sums");
        int sum = Source.range(1, 10).map(number -> 2 * number).runWith(Sink.fold(0, Integer::sum), system)
                .toCompletableFuture().get(10, TimeUnit.SECONDS);
        system.terminate();
        if (sum != 110) throw new IllegalStateException("Wrong sum");
    }
}
