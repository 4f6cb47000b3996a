package dev.errorstarter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** What holds for any template and any chain. */
class AnyChainTest {
  @Property(seed = "1")
  void escapedTextComesOutAsItWas(@ForAll("braces") String text) {
    String template = text.replace("{", "{{").replace("}", "}}");
    assertThat(
            ErrorDefinition.builder("X")
                .detail(template)
                .build()
                .create(Map.of("a", 1))
                .getOwnMessage())
        .isEqualTo(text);
  }

  @Property(seed = "2")
  void valueIsNeverExpanded(@ForAll("braces") String value) {
    assertThat(
            ErrorDefinition.builder("X")
                .detail("<{b}>")
                .build()
                .create(Map.of("a", 1, "b", value))
                .getOwnMessage())
        .isEqualTo("<" + value + ">");
  }

  @Property(seed = "3")
  void fullInfoIsEachLinkLaidOverItsCause(
      @ForAll("infos") @Size(min = 1) List<Map<String, Integer>> fromRoot) {
    Map<String, Object> expected = new HashMap<>();
    Throwable error = null;
    for (Map<String, Integer> info : fromRoot) {
      error =
          info.size() % 2 == 0
              ? new CodedException("x", error).withInfo(info)
              : Errors.merge(new Exception("x", error), info);
      expected.putAll(info);
    }
    assertThat(Errors.getFullInfo(error)).isEqualTo(expected);
  }

  @Property(seed = "4")
  void cycleAtAnyLinkLeavesEachLinkOnce(
      @ForAll @IntRange(min = 2, max = 30) int length, @ForAll @IntRange(max = 28) int back) {
    List<CodedException> links =
        IntStream.range(0, length).mapToObj(i -> new CodedException("m" + i)).toList();
    for (int i = 0; i < length; i++) {
      links.get(i).withCause(links.get(i + 1 < length ? i + 1 : back % (length - 1)));
    }
    assertThat(Errors.getChain(links.get(0))).containsExactlyElementsOf(links);
    assertThat(links.get(0).getMessage())
        .isEqualTo(
            links.stream().map(CodedException::getOwnMessage).collect(Collectors.joining(": ")));
  }

  @Provide
  Arbitrary<String> braces() {
    return Arbitraries.strings().withChars("{}a'%$\\ é").ofMaxLength(12);
  }

  @Provide
  Arbitrary<List<Map<String, Integer>>> infos() {
    return Arbitraries.maps(Arbitraries.of("a", "b", "c", "d"), Arbitraries.integers())
        .ofMaxSize(3)
        .list()
        .ofMaxSize(8);
  }
}
