package dev.errorstarter;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A domain module needs this jar and the JDK, and nothing else. */
class PlainJavaIT {

  private static final String PROGRAM =
      """
      import dev.errorstarter.*;
      import java.util.Map;

      public class Ledger {
        record Card(String holder, String cvv) {}

        public interface LedgerErrors {
          ErrorWithStatusCode overLimit(@ErrorInterface.Name("card") Card card, Throwable cause);
        }

        public static void main(String[] args) {
          ErrorDefinition overLimit =
              ErrorDefinition.builder("OVER_LIMIT").status(422).detail("{card} is over its limit").build();
          LedgerErrors errors = ErrorRegistry.standard().register(overLimit).implement(LedgerErrors.class);
          Throwable cause = new CodedException("ledger refused").withInfo(Map.of("limit", 50));
          ErrorWithStatusCode error = errors.overLimit(new Card("Kim", "123"), cause);
          System.out.println(error.getStatusCode() + " " + error.getMessage());
          System.out.println(Errors.getFullInfo(error).keySet());
        }
      }
      """;

  @Test
  void programCompilesAndRunsOnTheJarAlone(@TempDir Path folder) throws Exception {
    Path jar = Path.of(Errors.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path source = Files.writeString(folder.resolve("Ledger.java"), PROGRAM);
    Path output = folder.resolve("output");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    Process program =
        new ProcessBuilder(java, "-cp", jar.toString(), source.toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(program.waitFor(1, TimeUnit.MINUTES)).isTrue();
    } finally {
      program.destroyForcibly();
    }

    assertThat(jar).hasExtension("jar");
    assertThat(Files.readAllLines(output))
        .endsWith("422 {holder=Kim, cvv=***} is over its limit: ledger refused", "[card, limit]");
  }
}
