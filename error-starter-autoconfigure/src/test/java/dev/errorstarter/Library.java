package dev.errorstarter;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.errorstarter.problem.Problems;
import java.net.URL;
import java.util.List;

/** Where the library's two modules are, as jars or as folders. */
final class Library {
  static final URL CORE = Errors.class.getProtectionDomain().getCodeSource().getLocation();
  static final URL AUTOCONFIGURE =
      Problems.class.getProtectionDomain().getCodeSource().getLocation();

  private Library() {}

  static JavaClasses classesIn(URL... modules) {
    return new ClassFileImporter().importUrls(List.of(modules));
  }
}
