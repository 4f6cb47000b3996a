package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.classes.Packages;
import dev.errorstarter.internal.classes.ThrowSites;
import dev.errorstarter.internal.input.BodyFailures.Kind;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.text.SafeText;
import java.util.Arrays;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/**
 * Knows the exceptions of WebFlux's codecs that Spring passes on without saying whose data they are
 * about. Only their stack frames tell that. An exception without the expected frames is never taken
 * for the client's fault.
 */
final class UnwrappedCodecFailures {
  private static final String CODECS = "org.springframework.http.codec.";
  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

  private static final String[] FORM_READERS = {
    CODECS + "FormHttpMessageReader",
    CODECS + "multipart.DefaultPartHttpMessageReader",
    CODECS + "multipart.MultipartParser",
    CODECS + "multipart.PartEventHttpMessageReader",
    CODECS + "multipart.PartGenerator"
  };

  /** The classes with which Netty, a servlet container and Jetty emit the bytes that arrive. */
  private static final String[] NETWORK_PUBLISHERS = {
    "reactor.netty.channel.FluxReceive",
    "org.springframework.http.server.reactive.",
    "org.eclipse.jetty.io.content."
  };

  private static final String[] DECODING_PACKAGES = {
    "java.",
    "com.sun.xml.internal.",
    "com.ctc.wstx.",
    "org.reactivestreams.",
    "reactor.core.",
    "org.springframework.core.",
    CODECS
  };

  private UnwrappedCodecFailures() {}

  static Kind kindOf(Throwable link, FailureContext context) {
    boolean fromThisBody;
    if (link instanceof DataBufferLimitException) {
      return isFromFormReader(link, context)
              || (mayExceedLimit(link, context) && isAboutReceivedBytes(link))
          ? Kind.TOO_LARGE
          : Kind.OTHER;
    } else if (link instanceof DecodingException || link instanceof IllegalArgumentException) {
      fromThisBody = isFromFormReader(link, context);
    } else if (link instanceof NoSuchElementException
        || link.getCause() instanceof XMLStreamException) {
      // XML readers wrap their checked exception, and that of the JDK may leave out the cause.
      fromThisBody =
          contentType(context).contains("xml")
              && isThrownIn(link, CODECS + "xml.")
              && isAboutReceivedBytes(link);
    } else {
      fromThisBody =
          BodyFailures.isNamed(link, "com.google.gson.JsonSyntaxException")
              && !contentType(context).isEmpty()
              && isThrownIn(link, CODECS + "json.GsonDecoder");
    }
    return fromThisBody ? Kind.UNREADABLE : Kind.OTHER;
  }

  /**
   * The exchange could be asked with which error its form ended. But if nobody has read the form
   * yet, that question would start to store an upload.
   */
  private static boolean isFromFormReader(Throwable link, FailureContext context) {
    String type = contentType(context);
    return (type.startsWith("multipart/")
            || type.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE))
        && isThrownIn(link, FORM_READERS);
  }

  /** Tells whether the request has a body that may be longer than the limit in the message. */
  private static boolean mayExceedLimit(Throwable link, FailureContext context) {
    String length = context.header(HttpHeaders.CONTENT_LENGTH);
    if (length == null) {
      return !contentType(context).isEmpty();
    }
    Matcher limit = NUMBER.matcher(String.valueOf(SafeText.message(link)));
    return NUMBER.matcher(length).matches()
        && limit.find()
        && Long.parseLong(length) > Long.parseLong(limit.group());
  }

  /** Tells whether the bytes went straight from the network into the codec that threw. */
  private static boolean isAboutReceivedBytes(Throwable link) {
    for (StackTraceElement frame : ThrowSites.originalFrames(link)) {
      if (Packages.contain(frame.getClassName(), NETWORK_PUBLISHERS)) {
        // WebClient receives with the same classes, and names its response in a checkpoint.
        return Arrays.stream(link.getSuppressed())
            .noneMatch(trace -> String.valueOf(SafeText.message(trace)).contains("ClientResponse"));
      }
      // A subscription on the way means that the bytes come from another publisher.
      if (!Packages.contain(frame.getClassName(), DECODING_PACKAGES)
          || frame.getMethodName().equals("subscribe")
          || frame.getMethodName().equals("onSubscribe")) {
        return false;
      }
    }
    return false;
  }

  /** Looks at the first frame outside the JDK and the parsers only, since the app may be there. */
  private static boolean isThrownIn(Throwable link, String... readers) {
    return Packages.contain(
        ThrowSites.throwingClass(
            link,
            "java.",
            "com.sun.xml.internal.",
            "com.ctc.wstx.",
            "org.springframework.util.",
            "com.google.gson."),
        readers);
  }

  private static String contentType(FailureContext context) {
    return requireNonNullElse(context.header(HttpHeaders.CONTENT_TYPE), "")
        .toLowerCase(Locale.ROOT);
  }
}
