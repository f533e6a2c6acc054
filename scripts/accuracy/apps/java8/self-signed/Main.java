package app;

import java.security.cert.X509Certificate;
import org.apache.commons.codec.digest.DigestUtils;
import sun.security.tools.keytool.CertAndKeyGen;
import sun.security.x509.X500Name;

/** Makes a self-signed certificate for a first start. */
public class Main {
    public static void main(String[] args) throws Exception {
        CertAndKeyGen keys = new CertAndKeyGen("RSA", "SHA256withRSA");
        keys.generate(2048);
        X509Certificate certificate = keys.getSelfCertificate(new X500Name("CN=localhost"), 3600);
        certificate.verify(certificate.getPublicKey());
        check(DigestUtils.sha256Hex(certificate.getEncoded()).length() == 64);
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
