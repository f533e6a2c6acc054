package app;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.KeyPairGenerator;
import java.security.Security;
import java.util.Arrays;
import java.util.Date;
import org.bouncycastle.bcpg.ArmoredOutputStream;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openpgp.PGPEncryptedData;
import org.bouncycastle.openpgp.PGPEncryptedDataGenerator;
import org.bouncycastle.openpgp.PGPEncryptedDataList;
import org.bouncycastle.openpgp.PGPKeyPair;
import org.bouncycastle.openpgp.PGPLiteralData;
import org.bouncycastle.openpgp.PGPLiteralDataGenerator;
import org.bouncycastle.openpgp.PGPPublicKey;
import org.bouncycastle.openpgp.PGPPublicKeyEncryptedData;
import org.bouncycastle.openpgp.PGPUtil;
import org.bouncycastle.openpgp.jcajce.JcaPGPObjectFactory;
import org.bouncycastle.openpgp.operator.jcajce.JcaPGPKeyPair;
import org.bouncycastle.openpgp.operator.jcajce.JcePGPDataEncryptorBuilder;
import org.bouncycastle.openpgp.operator.jcajce.JcePublicKeyDataDecryptorFactoryBuilder;
import org.bouncycastle.openpgp.operator.jcajce.JcePublicKeyKeyEncryptionMethodGenerator;
import org.bouncycastle.util.io.Streams;

/** Encrypts a payment file for a bank, and decrypts it again. */
public class Main {
    public static void main(String[] args) throws Exception {
        Security.addProvider(new BouncyCastleProvider());
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA", "BC");
        generator.initialize(2048);
        PGPKeyPair keys = new JcaPGPKeyPair(PGPPublicKey.RSA_GENERAL, generator.generateKeyPair(), new Date());
        byte[] payments = "4711;Ada;120.00".getBytes("UTF-8");

        PGPEncryptedDataGenerator encryptor = new PGPEncryptedDataGenerator(
                new JcePGPDataEncryptorBuilder(PGPEncryptedData.AES_128).setWithIntegrityPacket(true).setProvider("BC"));
        encryptor.addMethod(new JcePublicKeyKeyEncryptionMethodGenerator(keys.getPublicKey()).setProvider("BC"));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (OutputStream armored = new ArmoredOutputStream(file);
                OutputStream encrypted = encryptor.open(armored, new byte[512]);
                OutputStream literal = new PGPLiteralDataGenerator()
                        .open(encrypted, PGPLiteralData.BINARY, "payments.csv", payments.length, new Date())) {
            literal.write(payments);
        }

        InputStream packets = PGPUtil.getDecoderStream(new ByteArrayInputStream(file.toByteArray()));
        PGPEncryptedDataList list = (PGPEncryptedDataList) new JcaPGPObjectFactory(packets).nextObject();
        InputStream clear = ((PGPPublicKeyEncryptedData) list.get(0))
                .getDataStream(new JcePublicKeyDataDecryptorFactoryBuilder().setProvider("BC").build(keys.getPrivateKey()));
        PGPLiteralData content = (PGPLiteralData) new JcaPGPObjectFactory(clear).nextObject();
        check(Arrays.equals(Streams.readAll(content.getInputStream()), payments));
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
