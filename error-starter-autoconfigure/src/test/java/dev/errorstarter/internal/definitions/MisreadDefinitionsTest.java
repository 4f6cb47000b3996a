package dev.errorstarter.internal.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** What is known to be misread stops the start, and the fix that the report names works. */
@ExtendWith(OutputCaptureExtension.class)
class MisreadDefinitionsTest {
  private static final String SOLD = "errors.definitions.sold.";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "errno|0101|reads 0101 as '65'|101",
        "retry-after|1:30|reads 1:30 as '90'|",
        "detail|Order #{id} is missing|takes '#{id} is missing' for a comment|Order #{id} is missing",
        "detail|Order # {id}|takes '# {id}' for a comment|Order # {id}",
        "detail|Room #12 is taken|takes '#12 is taken' for a comment|Room #12 is taken",
        "detail|Ticket #A-{id} is closed|for a comment|Ticket #A-{id} is closed",
        "title|1.10|reads 1.10 as '1.1'|1.10",
        "title|Off|reads Off as 'false'|Off",
        "code|0012|reads 0012 as '10'|0012",
        "info.opens|12:30|reads 12:30 as '750'|12:30",
        "info.country|NO|reads NO as 'false'|NO",
        "info.phone|+4930123|reads +4930123 as '4930123'|+4930123",
        "info.colour|#ff0000|takes '#ff0000' for a comment|#ff0000",
        "info.unit|null|reads null as ''|null"
      })
  void valueThatYamlChangesNeedsQuotes(String key, String written, String report, String meant) {
    assertThatThrownBy(() -> yaml("status: 404", key + ": " + written))
        .hasMessageContainingAll(
            "1 fault", SOLD + key + " (application.yml:2)", report, "in quotes");
    if (meant != null) {
      assertThat(yaml(key + ": \"" + written + "\"")).extracting(key).hasToString(meant);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "detail: Your\\n  😀 order #{id} is gone|takes '#{id} is gone' for a comment",
        "info.zip: &zip 01234|reads 01234 as '668'",
        "info.zips: [1, 01234]|reads 01234 as '668'",
        "info: {no: Norge}|reads the key no as false",
        "info.hint: {card}|reads an unquoted {name} as a map",
        "required-info: [on]|reads on as 'true'"
      })
  void laterLinesItemsAndKeysAreCheckedToo(String yaml, String report) {
    assertThatThrownBy(() -> yaml(yaml.replace("\\n", "\r\n")))
        .hasMessageContainingAll("1 fault", report);
  }

  @ParameterizedTest
  @CsvSource({"00012,10", "1.10,1.1", "NO,false", "1_000,1000"})
  void codeThatYamlChangesNeedsQuotes(String code, String read) {
    String file = "shop: &shared {status: 409}\nerrors.definitions:\n  %s: *shared";
    assertThatThrownBy(() -> start("application.yml", file.formatted(code)))
        .hasMessageContainingAll(
            "application.yml", "reads the key " + code + " as " + read, "\"" + code + "\"");
    String quoted = code.contains(".") ? "\"[" + code + "]\"" : "\"" + code + "\"";
    assertThat(start("application.yml", file.formatted(quoted)).get(code).getStatusCode())
        .isEqualTo(409);
  }

  @Test
  void valueThatAPlaceholderBringsInIsCheckedToo() {
    assertThatThrownBy(
            () ->
                start(
                    "application.yml",
                    "shop.helpDesk: 0101\n" + SOLD + "detail: Call ${shop.help-desk}"))
        .hasMessageContainingAll(
            "detail (application.yml:2) uses shop.helpDesk (application.yml:1)",
            "reads 0101 as '65'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "errno: '0101'",
        "errno: 007 #legacy",
        "expected: yes",
        "log-level: off",
        "detail: Gone # for good",
        "detail: No order {id} # the caller gives {id}",
        "detail: See page#2",
        "detail: >\n  Order #{id}",
        "info.max: 5 #10 until May",
        "info: {face: 😀, max: 10_000, open: true, nested: {tags: [], note: ''}}"
      })
  void valueThatYamlKeepsLoadsInSilence(String yaml, CapturedOutput output) {
    assertThat(yaml("status: 404", yaml).getStatus()).isEqualTo(404);
    assertThat(output).doesNotContain(" WARN ");
  }

  @Test
  void commentThatMayBeAPartOfTheTextIsNamed(CapturedOutput output) {
    assertThat(yaml("title: Gone #reword").getTitle()).isEqualTo("Gone");
    assertThat(output).containsOnlyOnce(" WARN ").contains("takes '#reword' for a comment");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "loan.error.io.status=404|errors.definitions[loan.error.io].status",
        "order.missing.status=404|errors.definitions[order.missing].status",
        "order.type.invalid.status=404|errors.definitions[order.type.invalid].status",
        "user.info.missing.status=404|errors.definitions[user.info.missing].status",
        "user.info.missing.parent=NOT_FOUND|errors.definitions[user.info.missing].parent"
      })
  void codeWithDotsNeedsBrackets(String line, String advised) {
    assertThatThrownBy(() -> start("application.properties", "errors.definitions." + line))
        .hasMessageContainingAll("1 fault", "application.properties:1", "write " + advised);
    ErrorRegistry errors =
        start("application.properties", advised + line.substring(line.indexOf('=')));
    assertThat(errors.get(line.substring(0, line.lastIndexOf('.'))).getStatusCode()).isEqualTo(404);
  }

  /** The lines of a file are parted by semicolons. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "required-info=age:Integer;info.age=old|info.age (application.properties:2): 'old' is not a java.lang.Integer|required-info=age:Integer;info.age=7",
        "required-info=age:Long;info.age=1.5|'1.5' is not a java.lang.Long|required-info=age:Double;info.age=1.5",
        "detail={c,nubmer}|detail (application.properties:1): {c,nubmer} has a wrong format (use number, date|detail={c,number}",
        "info.fields={id,name}|{id,name} has a wrong format|info.fields={{id,name}}",
        "detail={exception.message}|errors.definitions.SOLD.exceptions|detail={exception.message};exceptions=java.io.IOException",
        "info.size={exception.size}|{exception.size} can never be filled|info.size={exception.size};required-info=exception",
        "info.upstream.status=404|give SOLD a status|info.upstream.status=404;status=500",
        "errno=12345678901|Use a number from -2147483648 to 2147483647|errno=1234567890",
        "errno=12 # twelve|'12 # twelve' is not a whole number|errno=12",
        "status=404 # gone|A comment needs a line of its own|status=404",
        "transient=maybe|'maybe' is neither true nor false|transient=yes",
        "inof.code=7|Did you mean 'info'?|info.code=7",
        "status=404;STATUS=410|clashes with errors.definitions.sold.status|status=404",
        "info.a=1;info.a.b=2|clashes with errors.definitions.sold.info.a|info.a.b=2",
        "exceptions=Error;exceptions[0]=Exception|clashes with|exceptions=Error,Exception",
        "exceptions[1]=Error|Write the whole list, from index 0|exceptions[0]=Error"
      })
  void mistakeIsReportedWithItsFix(String wrong, String report, String right) {
    assertThatThrownBy(() -> properties(wrong)).hasMessageContainingAll("1 fault", report);
    assertThat(properties(right).getName()).isEqualTo("SOLD");
  }

  @Test
  void profileMustRepeatAListToChangeALaterItem() {
    String file = SOLD + "info.shops: [a, b]\n---\n" + SOLD + "info.shops%s";
    assertThatThrownBy(() -> start("application.yml", file.formatted("[1]: c")))
        .hasMessageContainingAll(
            "info.shops[1] (application.yml:3)", "Write the whole list, from index 0");
    assertThat(start("application.yml", file.formatted(": [a, c]")).get("SOLD").getInfo())
        .containsEntry("shops", List.of("a", "c"));
  }

  @Test
  void wrongFormatOfABeanIsReportedOnceForAllItsHeirs() {
    ErrorDefinition bean =
        ErrorDefinition.builder("BASE").detail("{b,choice,0#no|1#{c,nubmer}}").build();
    ConfiguredApp app =
        new ConfiguredApp(folder).file("application.properties", SOLD + "parent=BASE");
    app.builder.initializers(context -> context.getBeanFactory().registerSingleton("base", bean));
    assertThatThrownBy(app::start)
        .hasMessageContainingAll("1 fault", "The detail of BASE: {c,nubmer} has a wrong format");
  }

  private ErrorDefinition yaml(String... lines) {
    return start("application.yml", SOLD + String.join("\n" + SOLD, lines))
        .find("SOLD")
        .orElseThrow();
  }

  private ErrorDefinition properties(String lines) {
    return start("application.properties", SOLD + lines.replace(";", "\n" + SOLD))
        .find("SOLD")
        .orElseThrow();
  }

  private ErrorRegistry start(String file, String text) {
    return new ConfiguredApp(folder).file(file, text).start();
  }
}
