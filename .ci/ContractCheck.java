import dev.errorstarter.*;
import dev.errorstarter.catalog.ErrorCatalog;
import dev.errorstarter.test.ErrorAssertions;
import java.nio.file.Path;

/** Runs on a released jar, whose contract check must understand a catalog in today's format. */
class ContractCheck {
  public static void main(String[] export) {
    check(409, export[0]);
    try {
      check(410, export[0]);
    } catch (AssertionError broken) {
      if (broken.getMessage().contains("status changed from 409 to 410")) {
        return;
      }
      throw broken;
    }
    throw new AssertionError("A changed status passed, so the export was not understood.");
  }

  static void check(int status, String export) {
    var soldOut =
        ErrorDefinition.builder("SOLD_OUT").status(status).errno(1).requiredInfo("left", int.class);
    ErrorAssertions.assertKeepsContract(
        ErrorCatalog.of(ErrorRegistry.local().register(soldOut.build())), Path.of(export));
  }
}
