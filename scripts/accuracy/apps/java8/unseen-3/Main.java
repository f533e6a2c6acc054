package app;

import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import retrofit2.Call;
import retrofit2.Retrofit;
import retrofit2.converter.moshi.MoshiConverterFactory;
import retrofit2.http.GET;
import retrofit2.http.Path;

/** Calls a REST service through a typed client. */
public class Main {
    public static class Parcel {
        String code;
        int grams;
    }

    public interface Shipping {
        @GET("customers/{id}/parcels")
        Call<List<Parcel>> parcelsOf(@Path("id") int id);
    }

    public static void main(String[] args) throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/customers/7/parcels", exchange -> {
            byte[] body = "[{\"code\":\"A1\",\"grams\":250},{\"code\":\"B2\",\"grams\":900}]".getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        Shipping shipping = new Retrofit.Builder()
                .baseUrl("http://127.0.0.1:" + server.getAddress().getPort())
                .addConverterFactory(MoshiConverterFactory.create())
                .build()
                .create(Shipping.class);
        check(shipping.parcelsOf(7).execute().body().stream().mapToInt(parcel -> parcel.grams).sum() == 1150);
        server.stop(0);
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
