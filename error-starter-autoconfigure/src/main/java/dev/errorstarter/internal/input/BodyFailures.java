package dev.errorstarter.internal.input;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.wire.Place;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.codec.DecodingException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.server.ServerWebInputException;

/** Tells a failure to read this request's body from the same exception about something else. */
final class BodyFailures {

  /** What an exception says about the body of this request. */
  enum Kind {
    UNREADABLE,
    TOO_LARGE,
    /** The server could not store an upload, although its exception may blame the client. */
    NOT_STORED,
    /** Nothing shows that the exception is about this body. */
    OTHER
  }

  private static final String TOMCAT_UPLOADS = "org.apache.tomcat.util.http.fileupload.";

  /** What Tomcat throws for a multipart body that is malformed, or that the client broke off. */
  private static final Set<String> TOMCAT_REFUSALS =
      Set.of(
          TOMCAT_UPLOADS + "InvalidFileNameException",
          TOMCAT_UPLOADS + "MultipartStream$IllegalBoundaryException",
          TOMCAT_UPLOADS + "MultipartStream$MalformedStreamException",
          TOMCAT_UPLOADS + "impl.InvalidContentTypeException",
          "org.apache.coyote.BadRequestException",
          "org.apache.catalina.connector.ClientAbortException");

  private BodyFailures() {}

  static Kind kindOf(Throwable link, FailureContext context) {
    if (link instanceof HttpMessageNotReadableException unreadable) {
      // Gson throws this for a class of the app's that it cannot create.
      return InputQuotingExceptions.isOfResponse(unreadable)
              || isNamed(link.getCause(), "com.google.gson.JsonIOException")
          ? Kind.OTHER
          : Kind.UNREADABLE;
    } else if (link instanceof ServerWebInputException) {
      return link.getCause() instanceof DecodingException ? Kind.UNREADABLE : Kind.OTHER;
    } else if (link instanceof MultipartException) {
      return link instanceof ErrorResponse ? Kind.OTHER : kindOfUpload(link);
    }
    return UnwrappedCodecFailures.kindOf(link, context);
  }

  /** An upload is the client's fault only if the server's parser, or Spring's, says so. */
  private static Kind kindOfUpload(Throwable link) {
    List<Throwable> chain = Errors.getChain(link);
    Throwable root = chain.get(chain.size() - 1);
    // Spring has no cause for a request that is not multipart, and passes on the exception with
    // which it refuses the Content-Disposition of a part.
    if (chain.size() == 1
        || chain.get(1).getClass() == IllegalArgumentException.class
        || chain.get(1) instanceof UnsupportedCharsetException
        || chain.get(1) instanceof IllegalCharsetNameException
        // With a cause, this exception of Tomcat's is about reading or writing, not parsing.
        || isNamed(root, TOMCAT_UPLOADS + "FileUploadException")) {
      return Kind.UNREADABLE;
    }
    boolean fromJetty = false;
    for (Throwable cause : chain) {
      String name = cause.getClass().getName();
      if (cause instanceof EOFException
          || cause instanceof TimeoutException
          || TOMCAT_REFUSALS.contains(name)) {
        return Kind.UNREADABLE;
      }
      fromJetty |= name.startsWith("org.eclipse.jetty.http.");
    }
    if (!fromJetty) {
      return Kind.OTHER;
    }
    // Jetty calls every failed upload a bad one, but its parser throws no IOException.
    return root instanceof IOException ? Kind.NOT_STORED : Kind.UNREADABLE;
  }

  /** Compares by name, since the class belongs to an optional library. */
  static boolean isNamed(@Nullable Throwable error, String className) {
    return error != null && error.getClass().getName().equals(className);
  }

  /** Returns the parameter for which the body or a part of it was being read, if that is known. */
  static @Nullable MethodParameter parameterOf(Throwable link, FailureContext context) {
    if (link instanceof ServerWebInputException bad) {
      return bad.getMethodParameter();
    }
    if (!(link instanceof HttpMessageNotReadableException unreadable)) {
      return null;
    }
    List<MethodParameter> read =
        Places.parameters(
            context,
            parameter ->
                Places.isIn(Place.POINTER, parameter)
                    || (Places.isIn(Place.PART, parameter) && !Places.isFile(parameter)));
    if (read.size() > 1) {
      // Spring MVC tells only the headers of the part.
      String name = unreadable.getHttpInputMessage().getHeaders().getContentDisposition().getName();
      read =
          read.stream()
              .filter(parameter -> Objects.equals(name, Places.ofSingle(parameter).name()))
              .toList();
    }
    return read.isEmpty() ? null : read.get(0);
  }

  /** Spring has no type for this. If it rewords its message, the 400 is less precise. */
  static boolean isMissing(Throwable link) {
    return String.valueOf(link.getMessage()).startsWith("Required request body is missing")
        || (link instanceof ServerWebInputException bad
            && "No request body".equals(bad.getReason()));
  }
}
