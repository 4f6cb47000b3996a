package com.example.jersey;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.App;
import com.example.support.Reply;
import com.example.support.Upstream;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.client.Invocation;
import jakarta.ws.rs.core.Response;
import java.io.FileNotFoundException;
import java.io.IOException;
import org.glassfish.jersey.client.ClientProperties;
import org.glassfish.jersey.spi.ExtendedExceptionMapper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.jersey.autoconfigure.ResourceConfigCustomizer;
import org.springframework.context.annotation.Bean;

/** A resource calls another service with the client of Jakarta REST. */
class FailedCallsTest {
  private static Upstream upstream;
  private static Client client;
  private static App app;

  @Path("/calls")
  public static class Calls {
    @GET
    @Path("{how}/{name}")
    public String call(@PathParam("how") String how, @PathParam("name") String name)
        throws Exception {
      String url = how.equals("refused") ? upstream.refusingUrl() : upstream.url();
      Invocation.Builder request = client.target(url).path(name).request();
      return switch (how) {
        case "async" -> request.async().get(String.class).get();
        case "number" -> request.get(Integer.class).toString();
        case "impatient" -> request.property(ClientProperties.READ_TIMEOUT, 100).get(String.class);
        case "passed-on" -> throw new WebApplicationException(request.get());
        case "bug" -> throw new ProcessingException(new FileNotFoundException("key file"));
        default -> request.get(String.class);
      };
    }
  }

  /** Jersey passes this mapper over for a response that has an entity. */
  public static class PaymentMapper implements ExtendedExceptionMapper<ClientErrorException> {
    @Override
    public boolean isMappable(ClientErrorException error) {
      return error.getResponse().getStatus() == 402;
    }

    @Override
    public Response toResponse(ClientErrorException error) {
      return Response.status(409).build();
    }
  }

  static class Resources {
    @Bean
    ResourceConfigCustomizer calls() {
      return jersey -> jersey.registerClasses(Calls.class, PaymentMapper.class);
    }
  }

  @BeforeAll
  static void start() throws IOException {
    upstream = new Upstream();
    client = ClientBuilder.newClient();
    app = new App(Shop.class, Resources.class);
  }

  @AfterAll
  static void stop() throws IOException {
    app.close();
    client.close();
    upstream.close();
  }

  @ParameterizedTest
  @CsvSource({
    "plain/bare, 502",
    "plain/declined, 502",
    "plain/busy, 502",
    "plain/hangup, 502",
    "async/declined, 502",
    "async/bare, 502",
    "number/ok, 502",
    "refused/ok, 502",
    "impatient/silent, 504"
  })
  void failedCallTellsNothingOfTheOtherService(String path, int status) {
    for (String accept : new String[] {"*/*", "text/html"}) {
      app.logs().clear();
      Reply reply =
          app.get("/calls/" + path, "Accept: " + accept).is(status, "code: UPSTREAM_ERROR");

      assertThat(reply.header("Retry-After")).isNull();
      assertThat(app.logs().of("dev.errorstarter")).hasSize(1);
    }
  }

  @Test
  void responseThatTheAppPassesOnIsSent() {
    assertThat(app.get("/calls/passed-on/words"))
        .extracting(Reply::status, Reply::body)
        .containsExactly(500, "their words");
  }

  @Test
  void processingExceptionWithoutAConnectionIsABug() {
    app.get("/calls/bug/ok").is(500, "code: UNKNOWN_ERROR");
  }
}
