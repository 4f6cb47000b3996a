package dev.errorstarter.internal.pipeline.write;

import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.json.JsonEncoder;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.VaryHeaders;
import dev.errorstarter.internal.text.Statuses;
import java.util.Collections;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** Encodes a problem in the form that the client prefers, within the size limit. */
public record ProblemWriter(ProblemSettings settings) {
  private static final boolean XML_INSTALLED =
      ClassPath.has("tools.jackson.dataformat.xml.XmlMapper")
          || ClassPath.has("com.fasterxml.jackson.dataformat.xml.XmlMapper");

  /** Returns the members as a JSON response would have them, for hooks and other transports. */
  public Map<String, @Nullable Object> members(Problem problem) {
    return within(settings.maxBodyBytes(), settings.asSent(problem.members()));
  }

  /** Cuts members to what takes this many bytes as JSON. */
  public static Map<String, @Nullable Object> within(
      int bytes, Map<String, @Nullable Object> members) {
    return JsonEncoder.encode(members).length > bytes
        ? BodyLimit.cut(members, JsonEncoder::encode, bytes)
        : members;
  }

  public ProblemResponse write(Problem problem) {
    HttpHeaders headers = problem.headers();
    if (!Statuses.isError(problem.status())) {
      return new ProblemResponse(
          problem.status(),
          problem.status(),
          headers,
          null,
          new byte[0],
          Collections.emptyMap(),
          ResponseFormat.JSON);
    }
    FailureContext request = problem.decision().context();
    // Only with XML is there a choice for which the app's own content negotiation is worth asking.
    ResponseFormat format =
        ResponseFormat.of(
            XML_INSTALLED ? request.acceptedTypes() : request.header(HttpHeaders.ACCEPT));
    boolean xml = XML_INSTALLED && format == ResponseFormat.XML;
    Function<Map<String, @Nullable Object>, byte[]> encoder =
        xml ? XmlEncoder::encode : JsonEncoder::encode;
    Map<String, @Nullable Object> members = settings.asSent(problem.members());
    byte[] body = encoder.apply(members);
    if (body.length > settings.maxBodyBytes()) {
      members = BodyLimit.cut(members, encoder, settings.maxBodyBytes());
      body = encoder.apply(members);
    }
    String contentType =
        xml ? MediaType.APPLICATION_PROBLEM_XML_VALUE : MediaType.APPLICATION_PROBLEM_JSON_VALUE;
    return new ProblemResponse(
        problem.status(),
        problem.status(),
        VaryHeaders.withAccept(headers),
        contentType,
        body,
        members,
        format);
  }
}
