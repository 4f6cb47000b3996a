package com.example.shop.payment;

import dev.errorstarter.CodedException;
import dev.errorstarter.client.RemoteError;
import dev.errorstarter.client.RemoteErrors;
import dev.errorstarter.client.TransientErrors;
import java.time.Duration;
import java.util.Map;
import org.springframework.core.env.Environment;
import org.springframework.core.retry.RetryException;
import org.springframework.core.retry.RetryPolicy;
import org.springframework.core.retry.RetryTemplate;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;

/** Charges cards through the payment provider. */
@Component
public class Payments {
  private static final Duration TIMEOUT = Duration.ofSeconds(5);

  private final RestClient provider;
  private final Environment environment;
  private final RetryTemplate retries =
      new RetryTemplate(
          RetryPolicy.builder()
              .predicate(new TransientErrors())
              .maxRetries(2)
              .delay(Duration.ofMillis(100))
              .build());

  Payments(RestClient.Builder client, Environment environment) {
    JdkClientHttpRequestFactory http = new JdkClientHttpRequestFactory();
    http.setReadTimeout(TIMEOUT);
    this.provider = client.requestFactory(http).apply(RemoteErrors.forRestClient()).build();
    this.environment = environment;
  }

  /** A declined card is the customer's business. Any other failure of the provider is our 502. */
  public void charge(String card, long amount) {
    // Read at each call: by default it holds this app's own port, which is known only once it runs.
    String url = environment.getRequiredProperty("shop.payment-url");
    try {
      retries.execute(
          () ->
              provider
                  .post()
                  .uri(url)
                  .body(Map.of("card", card, "amount", amount))
                  .retrieve()
                  .toBodilessEntity());
    } catch (RetryException failure) {
      if (failure.getCause() instanceof RemoteError remote
          && "CARD_DECLINED".equals(remote.getCode())) {
        throw remote.passOn();
      }
      throw new CodedException("could not charge the card", failure.getCause())
          .withPrivateInfo("amount", amount);
    }
  }
}
