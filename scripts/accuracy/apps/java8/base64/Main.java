package app;

import org.apache.commons.lang3.StringUtils;
import org.apache.log4j.BasicConfigurator;
import org.apache.log4j.Logger;
import sun.misc.BASE64Decoder;
import sun.misc.BASE64Encoder;

/** Builds and reads a Basic authorization header with the JDK's internal codec. */
public class Main {
    static String header(String user, String password) throws Exception {
        return "Basic " + new BASE64Encoder().encode((user + ":" + password).getBytes("UTF-8"));
    }

    static String userOf(String header) throws Exception {
        byte[] plain = new BASE64Decoder().decodeBuffer(StringUtils.removeStart(header, "Basic "));
        return StringUtils.substringBefore(new String(plain, "UTF-8"), ":");
    }

    public static void main(String[] args) throws Exception {
        BasicConfigurator.configure();
        Logger.getLogger(Main.class).info("Signing in");
        check(userOf(header("ada", "engine")).equals("ada"));
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
