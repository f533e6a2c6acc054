package app;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URL;
import javax.jws.WebService;
import javax.xml.namespace.QName;
import javax.xml.ws.Endpoint;
import javax.xml.ws.Service;
import org.slf4j.LoggerFactory;

/** Publishes a SOAP service and calls it. */
public class Main {
    @WebService(targetNamespace = "urn:rates")
    public interface Rates { int convert(int amount); }

    @WebService(targetNamespace = "urn:rates", serviceName = "Rates", endpointInterface = "app.Main$Rates")
    public static class FixedRates implements Rates {
        public int convert(int amount) { return amount * 2; }
    }

    public static void main(String[] args) throws Exception {
        int port;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            port = socket.getLocalPort();
        }
        String url = "http://127.0.0.1:" + port + "/rates";
        Endpoint endpoint = Endpoint.publish(url, new FixedRates());
        LoggerFactory.getLogger(Main.class).info("Published");
        Rates rates = Service.create(new URL(url + "?wsdl"), new QName("urn:rates", "Rates")).getPort(Rates.class);
        check(rates.convert(21) == 42);
        endpoint.stop();
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
