package jobs;

import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.net.URI;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.http.apache.ApacheHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.sqs.SqsClient;

/** Creates a queue, with a signed request to its own stand-in for the service. */
public class JobQueue {
    private static final String ANSWER =
            "<CreateQueueResponse><CreateQueueResult><QueueUrl>jobs</QueueUrl></CreateQueueResult></CreateQueueResponse>";

    public static void main(String[] args) throws Exception {
        HttpServer service = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        service.createContext("/", exchange -> {
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(200, ANSWER.length());
            exchange.getResponseBody().write(ANSWER.getBytes());
            exchange.close();
        });
        service.start();
        try (SqsClient sqs = SqsClient.builder()
                .endpointOverride(URI.create("http://127.0.0.1:" + service.getAddress().getPort()))
                .region(Region.EU_WEST_1)
                .credentialsProvider(StaticCredentialsProvider.create(AwsBasicCredentials.create("test", "test")))
                .httpClientBuilder(ApacheHttpClient.builder())
                .build()) {
            String url = sqs.createQueue(request -> request.queueName("jobs")).queueUrl();
            if (!"jobs".equals(url)) throw new IllegalStateException("The queue is " + url);
        }
        service.stop(0);
    }
}
