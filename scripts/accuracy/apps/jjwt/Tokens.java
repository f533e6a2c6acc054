package tokens;

import io.jsonwebtoken.Jwts;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigInteger;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.util.Date;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** Signs a token, and checks it with the key from a certificate in PEM. */
public class Tokens {
    public static void main(String[] args) throws Exception {
        KeyPair keys = KeyPairGenerator.getInstance("EC").generateKeyPair();
        X500Name name = new X500Name("CN=shop");
        StringWriter pem = new StringWriter();
        try (JcaPEMWriter writer = new JcaPEMWriter(pem)) {
            writer.writeObject(new JcaX509v3CertificateBuilder(name, BigInteger.ONE, new Date(0), new Date(), name, keys.getPublic())
                    .build(new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate())));
        }
        X509CertificateHolder read = (X509CertificateHolder) new PEMParser(new StringReader(pem.toString())).readObject();
        PublicKey key = new JcaX509CertificateConverter().getCertificate(read).getPublicKey();
        String token = Jwts.builder().setSubject("ada").signWith(keys.getPrivate()).compact();
        String subject = Jwts.parserBuilder().setSigningKey(key).build().parseClaimsJws(token).getBody().getSubject();
        if (!subject.equals("ada")) throw new IllegalStateException(subject);
    }
}
