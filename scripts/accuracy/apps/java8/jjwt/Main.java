package app;

import io.jsonwebtoken.Jwts;
import io.jsonwebtoken.SignatureAlgorithm;

/** Signs a token and verifies it. */
public class Main {
    public static void main(String[] args) throws Exception {
        byte[] key = "an example key for signing tokens".getBytes("UTF-8");
        String token = Jwts.builder().setSubject("ada").signWith(SignatureAlgorithm.HS256, key).compact();
        check(Jwts.parser().setSigningKey(key).parseClaimsJws(token).getBody().getSubject().equals("ada"));
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
