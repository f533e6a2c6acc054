package app;

import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.util.Collections;
import javax.xml.transform.Source;
import org.springframework.context.support.StaticApplicationContext;
import org.springframework.ws.client.core.WebServiceTemplate;
import org.springframework.ws.server.endpoint.PayloadEndpoint;
import org.springframework.ws.server.endpoint.mapping.PayloadRootQNameEndpointMapping;
import org.springframework.ws.soap.saaj.SaajSoapMessageFactory;
import org.springframework.ws.soap.server.SoapMessageDispatcher;
import org.springframework.ws.transport.http.WebServiceMessageReceiverHttpHandler;
import org.springframework.xml.transform.StringResult;
import org.springframework.xml.transform.StringSource;
import org.springframework.xml.xpath.Jaxp13XPathTemplate;

/** Serves a contract-first SOAP endpoint, and calls it. */
public class Main {
    public static class Holidays implements PayloadEndpoint {
        @Override
        public Source invoke(Source request) {
            int taken = (int) new Jaxp13XPathTemplate().evaluateAsDouble("//@taken", request);
            return new StringSource("<left xmlns='urn:staff'>" + (30 - taken) + "</left>");
        }
    }

    public static void main(String[] args) throws Exception {
        SaajSoapMessageFactory messages = new SaajSoapMessageFactory();
        messages.afterPropertiesSet();
        StaticApplicationContext context = new StaticApplicationContext();
        context.getBeanFactory().registerSingleton("messageFactory", messages);
        context.refresh();
        PayloadRootQNameEndpointMapping mapping = new PayloadRootQNameEndpointMapping();
        mapping.setDefaultEndpoint(new Holidays());
        mapping.setApplicationContext(context);
        SoapMessageDispatcher dispatcher = new SoapMessageDispatcher();
        dispatcher.setEndpointMappings(Collections.singletonList(mapping));
        dispatcher.setApplicationContext(context);
        WebServiceMessageReceiverHttpHandler handler = new WebServiceMessageReceiverHttpHandler();
        handler.setMessageFactory(messages);
        handler.setMessageReceiver(dispatcher);
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/staff", handler);
        server.start();
        StringResult answer = new StringResult();
        new WebServiceTemplate(messages).sendSourceAndReceiveToResult(
                "http://127.0.0.1:" + server.getAddress().getPort() + "/staff",
                new StringSource("<holidays xmlns='urn:staff' taken='12'/>"),
                answer);
        check(answer.toString().contains(">18<"));
        server.stop(0);
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
