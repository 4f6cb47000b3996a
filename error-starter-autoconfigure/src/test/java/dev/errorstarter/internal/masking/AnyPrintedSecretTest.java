package dev.errorstarter.internal.masking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.internal.text.Secrets;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.springframework.http.HttpHeaders;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** Whatever a secret holds, it is masked in what real printers make of it, and the rest stays. */
class AnyPrintedSecretTest {
  private static final JsonMapper JSON = new JsonMapper();

  /** Only secrets have this letter. */
  private static final String MARK = "Z";

  @Property(seed = "1")
  void jsonAtAnyIndentationNestingAndEscaping(
      @ForAll("keys") String key,
      @ForAll("jsonValues") Object secret,
      @ForAll boolean indented,
      @ForAll @IntRange(max = 3) int timesEscaped) {
    ObjectWriter writer = indented ? JSON.writerWithDefaultPrettyPrinter() : JSON.writer();
    String text = writer.writeValueAsString(Map.of("outer", between(key, secret)));
    for (int i = 0; i < timesEscaped; i++) {
      text = writer.writeValueAsString(Map.of("body", text));
    }
    assertMasked(text);
  }

  @Property(seed = "2")
  void headersAsSpringAndMapsPrintThem(
      @ForAll("keys") String key,
      @ForAll("headerValues") String first,
      @ForAll("headerValues") String second) {
    HttpHeaders headers = new HttpHeaders();
    headers.add("Before", "kept1");
    headers.addAll(key, List.of(first, second));
    headers.add("After", "kept2");
    assertMasked("sent " + headers);
    assertMasked("sent " + headers.toSingleValueMap());
    assertMasked("sent " + between(key, List.of(first, second)));
  }

  @Property(seed = "3")
  void headersAsLines(@ForAll("keys") String key, @ForAll("headerValues") String secret) {
    assertMasked("Before: kept1\r\n" + key + ": " + secret + "\r\nAfter: kept2");
  }

  @Property(seed = "4")
  void formFields(@ForAll("keys") String key, @ForAll("texts") String secret) {
    for (String name : List.of(key, "user[" + key + "]", key + "[0]")) {
      String field = URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(secret, UTF_8);
      assertMasked("a=kept1&" + field + "&b=kept2");
    }
  }

  @Property(seed = "5")
  void textWithoutAListedWordIsUnchanged(@ForAll("texts") String text) {
    assertThat(SecretsInText.mask(text, Secrets.DEFAULT)).isEqualTo(text);
  }

  @Provide
  Arbitrary<String> keys() {
    return Arbitraries.of("password", "X-Api-Key", "client_secret", "accessToken", "Set-Cookie");
  }

  @Provide
  Arbitrary<String> texts() {
    return marked("Zn1 \"'\\{}[](),:;=&\n\té");
  }

  @Provide
  Arbitrary<String> headerValues() {
    return marked("Za1 ;=:/+-");
  }

  @Provide
  Arbitrary<Object> jsonValues() {
    return Arbitraries.recursive(
        () -> texts().map(text -> (Object) text),
        inner ->
            Arbitraries.oneOf(
                inner.list().ofMaxSize(3).map(list -> (Object) list),
                Arbitraries.maps(texts(), inner).ofMaxSize(3).map(map -> (Object) map)),
        0,
        3);
  }

  private static Arbitrary<String> marked(String characters) {
    return Arbitraries.strings().withChars(characters).ofMaxLength(12).map(s -> MARK + s + MARK);
  }

  private static Map<String, Object> between(String key, Object secret) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("before", "kept1");
    map.put(key, secret);
    map.put("after", "kept2");
    return map;
  }

  private static void assertMasked(String text) {
    assertThat(SecretsInText.mask(text, Secrets.DEFAULT))
        .as(text)
        .doesNotContain(MARK)
        .contains("kept1", "kept2");
  }
}
