import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.TreeSet;

/** For each pair of jar and class, prints the fingerprints of the class's signers, or why it does not load. */
public class SignerProbe {
  public static void main(String[] args) throws Exception {
    for (int at = 0; at < args.length; at += 2) {
      try (var loader = new URLClassLoader(new URL[] {Path.of(args[at]).toUri().toURL()}, null)) {
        CodeSigner[] signers = loader.loadClass(args[at + 1]).getProtectionDomain().getCodeSource().getCodeSigners();
        System.out.println(signers == null ? "unsigned" : "signed " + String.join(" ", fingerprints(signers)));
      } catch (SecurityException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  private static TreeSet<String> fingerprints(CodeSigner[] signers) throws Exception {
    var fingerprints = new TreeSet<String>();
    for (CodeSigner signer : signers) {
      var digest = MessageDigest.getInstance("SHA-256");
      for (var certificate : signer.getSignerCertPath().getCertificates()) digest.update(certificate.getEncoded());
      fingerprints.add(HexFormat.of().formatHex(digest.digest()));
    }
    return fingerprints;
  }
}
