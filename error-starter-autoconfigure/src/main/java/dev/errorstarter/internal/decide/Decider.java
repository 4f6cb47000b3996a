package dev.errorstarter.internal.decide;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.problem.ErrorMapper;
import java.util.ArrayList;
import java.util.List;

/** Finds the outermost known link of a chain, which decides the status and the code. */
public final class Decider {
  final ErrorRegistry registry;
  final List<ErrorMapper> mappers;
  final List<Recognizer> recognizers = new ArrayList<>();
  final int maxLinks;

  /** The given recognizers are asked after Spring Security's, and before Spring's general one. */
  public Decider(
      ErrorRegistry registry,
      List<ErrorMapper> mappers,
      List<Recognizer> recognizers,
      Translations translations,
      int maxLinks) {
    this.registry = registry;
    this.mappers = mappers;
    this.maxLinks = maxLinks;
    this.recognizers.add(new SecurityRecognizer());
    this.recognizers.add(new DisconnectRecognizer());
    this.recognizers.add(new LanguageHeaderRecognizer());
    this.recognizers.add(new GatewayRecognizer());
    this.recognizers.addAll(recognizers);
    this.recognizers.add(new ResilienceRecognizer());
    this.recognizers.add(new DataRestRecognizer());
    this.recognizers.add(new SpringRecognizer(translations));
  }

  /** Never throws: what fails on the way is among the decision's faults. */
  public Decision decide(Throwable error, FailureContext context) {
    Faults faults = new Faults(List.of());
    ChainSearch search = new ChainSearch(this, error, context, faults);
    Decision decision;
    try {
      decision = search.decide(error, 0, false);
    } catch (Throwable fault) {
      faults.add("Reading the error failed", fault);
      decision = search.unknown(new Chain(error, 1));
    }
    return decision.with(decision.meaning(), faults.toList());
  }
}
