package dev.errorstarter.internal.pipeline.write;

import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.json.JsonEncoder;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.fill.BodyLimit;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.text.Statuses;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** Encodes a problem in the form that the client prefers. */
public record ProblemWriter(ProblemSettings settings) {
  private static final boolean XML_INSTALLED =
      ClassPath.has("tools.jackson.dataformat.xml.XmlMapper")
          || ClassPath.has("com.fasterxml.jackson.dataformat.xml.XmlMapper");

  /** Returns the members as a JSON response would have them, for hooks and other transports. */
  public Map<String, @Nullable Object> members(Problem problem) {
    return settings.asSent(problem.members());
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
    Map<String, @Nullable Object> members = members(problem);
    byte[] body = xml ? toXml(members) : JsonEncoder.encode(members);
    String contentType =
        xml ? MediaType.APPLICATION_PROBLEM_XML_VALUE : MediaType.APPLICATION_PROBLEM_JSON_VALUE;
    return new ProblemResponse(
        problem.status(), problem.status(), headers, contentType, body, members, format);
  }

  /** What fits the limit as JSON may be too long as XML. */
  private byte[] toXml(Map<String, @Nullable Object> members) {
    byte[] body = XmlEncoder.encode(members);
    return body.length > settings.maxBodyBytes()
        ? XmlEncoder.encode(BodyLimit.cut(members, XmlEncoder::encode, settings.maxBodyBytes()))
        : body;
  }
}
