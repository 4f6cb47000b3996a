package dev.errorstarter.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.web.cors.CorsConfiguration;

/** The local key of the resource server, and the one user. */
public final class Tokens {
  static final SecretKey KEY =
      new SecretKeySpec("a key for tests, 32 bytes long..".getBytes(UTF_8), "HmacSHA256");
  static final UserDetails USER =
      User.withUsername("ann").password("{noop}pw").roles("USER").build();

  private Tokens() {}

  public static String withScope(String scope) throws JOSEException {
    SignedJWT token =
        new SignedJWT(
            new JWSHeader(JWSAlgorithm.HS256),
            new JWTClaimsSet.Builder().subject("ann").claim("scope", scope).build());
    token.sign(new MACSigner(KEY));
    return token.serialize();
  }

  static CorsConfiguration corsRules() {
    CorsConfiguration rules = new CorsConfiguration();
    rules.addAllowedOrigin("https://app.example");
    return rules;
  }
}
