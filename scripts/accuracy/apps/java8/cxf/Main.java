package app;

import javax.jws.WebService;
import org.apache.cxf.jaxws.JaxWsProxyFactoryBean;
import org.apache.cxf.jaxws.JaxWsServerFactoryBean;

/** Calls a SOAP service of its own over CXF's transport within the JVM. */
public class Main {
    @WebService
    public interface Rates { int convert(int amount); }

    public static class FixedRates implements Rates {
        public int convert(int amount) { return amount * 2; }
    }

    public static void main(String[] args) throws Exception {
        JaxWsServerFactoryBean server = new JaxWsServerFactoryBean();
        server.setServiceClass(Rates.class);
        server.setServiceBean(new FixedRates());
        server.setAddress("local://rates");
        server.create();
        JaxWsProxyFactoryBean client = new JaxWsProxyFactoryBean();
        client.setAddress("local://rates");
        check(client.create(Rates.class).convert(21) == 42);
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
