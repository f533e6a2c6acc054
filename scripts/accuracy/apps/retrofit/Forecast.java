package weather;

import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.util.List;
import okhttp3.OkHttpClient;
import okhttp3.logging.HttpLoggingInterceptor;
import retrofit2.Call;
import retrofit2.Converter;
import retrofit2.Retrofit;
import retrofit2.converter.gson.GsonConverterFactory;
import retrofit2.converter.moshi.MoshiConverterFactory;
import retrofit2.http.Body;
import retrofit2.http.POST;
import retrofit2.http.Path;

/** Posts a reading to a server that echoes it, once with each converter. */
public class Forecast {
    public static class Reading {
        public double degrees;
    }

    public interface Stations {
        @POST("stations/{id}")
        Call<Reading> report(@Path("id") String id, @Body Reading reading);
    }

    public static void main(String[] args) throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            byte[] body = exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        HttpLoggingInterceptor log = new HttpLoggingInterceptor();
        log.setLevel(HttpLoggingInterceptor.Level.BODY);
        OkHttpClient client = new OkHttpClient.Builder().addInterceptor(log).build();
        Reading reading = new Reading();
        reading.degrees = 21.5;
        for (Converter.Factory converter : List.of(GsonConverterFactory.create(), MoshiConverterFactory.create())) {
            Stations stations = new Retrofit.Builder().baseUrl("http://127.0.0.1:" + server.getAddress().getPort())
                    .client(client).addConverterFactory(converter).build().create(Stations.class);
            if (stations.report("oslo", reading).execute().body().degrees != 21.5) throw new IllegalStateException("Wrong echo");
        }
        server.stop(0);
    }
}
