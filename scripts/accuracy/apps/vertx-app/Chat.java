package chat;

import io.vertx.core.Vertx;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.client.WebClient;
import io.vertx.ext.web.handler.BodyHandler;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Posts a message to a route, which has it answered over the event bus. */
public class Chat {
    public static void main(String[] args) throws Exception {
        Vertx vertx = Vertx.vertx();
        CompletableFuture<String> answer = new CompletableFuture<>();
        vertx.exceptionHandler(answer::completeExceptionally);
        vertx.eventBus().<String>consumer("shout", message -> message.reply(message.body().toUpperCase()));
        Router router = Router.router(vertx);
        router.post("/messages").handler(BodyHandler.create()).handler(context -> vertx.eventBus()
                .request("shout", context.body().asJsonObject().getString("text"))
                .onSuccess(reply -> context.json(new JsonObject().put("text", reply.body()))));
        vertx.createHttpServer().requestHandler(router).listen(0, "127.0.0.1")
                .compose(server -> WebClient.create(vertx).post(server.actualPort(), "127.0.0.1", "/messages")
                        .sendJsonObject(new JsonObject().put("text", "hello")))
                .map(response -> response.bodyAsJsonObject().getString("text"))
                .onSuccess(answer::complete)
                .onFailure(answer::completeExceptionally);
        if (!answer.get(15, TimeUnit.SECONDS).equals("HELLO")) throw new IllegalStateException("Wrong answer");
        vertx.close();
    }
}
