package com.example.jersey;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.errorstarter.ErrorWithStatusCode;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.RedirectionException;
import jakarta.ws.rs.ServiceUnavailableException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.io.IOException;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.glassfish.jersey.server.ResourceConfig;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** A Jersey app with one resource method for each way to fail. */
public class Shop {

  @Bean
  ResourceConfig api() {
    return new ResourceConfig(Orders.class, OwnMapper.class, SeenStatus.class);
  }

  @Bean
  SecurityFilterChain open(HttpSecurity http) {
    return http.csrf(csrf -> csrf.disable()).httpBasic(Customizer.withDefaults()).build();
  }

  public record Line(@JsonProperty("item_code") @NotBlank String sku, int count) {}

  public static class Paging {
    @QueryParam("page_size")
    @Min(1)
    int size;
  }

  public static class OwnMapper implements ExceptionMapper<ArithmeticException> {
    @Override
    public Response toResponse(ArithmeticException error) {
      return Response.status(409).entity("mine").build();
    }
  }

  public static class SeenStatus implements ContainerResponseFilter {
    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
      response.getHeaders().add("X-Seen", response.getStatus());
    }
  }

  @Path("/orders")
  @Produces("application/json")
  public static class Orders {

    @Autowired Validator validator;

    @GET
    @Path("throw/{what}")
    public String fail(@PathParam("what") String what) throws Exception {
      throw switch (what) {
        case "coded" -> coded();
        case "own" -> new ArithmeticException();
        case "wrapped-own" -> new CompletionException(new ArithmeticException());
        case "wrapped" -> new CompletionException(coded());
        case "busy" -> new ServiceUnavailableException("SECRET", 7L, new IOException("disk"));
        case "entity" -> new WebApplicationException(Response.status(400).entity("mine").build());
        case "redirect" -> new RedirectionException(303, URI.create("/orders/7"));
        case "denied" -> new AccessDeniedException("SECRET");
        case "service" -> new ConstraintViolationException(validator.validate(new Line("", 1)));
        default -> new IOException("SECRET");
      };
    }

    @GET
    @Path("later")
    public void later(@Suspended AsyncResponse reply) {
      CompletableFuture.runAsync(() -> reply.resume(coded()));
    }

    @GET
    @Path("result")
    @NotNull
    public String result() {
      return null;
    }

    @GET
    public int find(
        @QueryParam("n") @Min(1) int count,
        @HeaderParam("X-Shop") @Size(max = 2) String shop,
        @Valid @BeanParam Paging paging) {
      return count;
    }

    @POST
    @Consumes("application/json")
    public Line add(@Valid Line line) {
      return line;
    }

    private static ErrorWithStatusCode coded() {
      return new ErrorWithStatusCode(404, "No order").withInfo("id", 7).withInfo("token", "SECRET");
    }
  }
}
