import java.net.InetAddress;
import java.net.UnknownHostException;
import sun.net.spi.nameservice.NameService;
import sun.net.spi.nameservice.NameServiceDescriptor;

/** Does for JDK 8 what jdk.net.hosts.file does for later ones: no name resolves but this machine's. */
public class LoopbackOnly implements NameServiceDescriptor, NameService {
    public InetAddress[] lookupAllHostAddr(String host) throws UnknownHostException {
        if (!host.equals("localhost") && !host.equals(System.getProperty("loopback.name"))) throw new UnknownHostException(host);
        return new InetAddress[] {InetAddress.getByAddress(host, new byte[] {127, 0, 0, 1})};
    }

    public String getHostByAddr(byte[] address) throws UnknownHostException {
        if (address[0] != 127) throw new UnknownHostException();
        return "localhost";
    }

    public NameService createNameService() {
        return this;
    }

    public String getProviderName() {
        return "only";
    }

    public String getType() {
        return "loopback";
    }
}
