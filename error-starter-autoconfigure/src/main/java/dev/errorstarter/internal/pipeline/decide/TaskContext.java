package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.internal.language.Languages;

/** Work that has no request, such as a scheduled job. */
public record TaskContext(String workName) implements FailureContext {

  @Override
  public boolean hasClient() {
    return false;
  }

  @Override
  public Languages languages() {
    return NONE.languages();
  }
}
