package dev.errorstarter.internal.integration.springdoc;

import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.Place;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.List;

/** The schemas of the wire format, in a form that OpenAPI 3.0 and 3.1 both take. */
final class ProblemSchemas {
  static final String PROBLEM = "CodedProblem";
  static final String ENTRY = "CodedProblemEntry";

  private ProblemSchemas() {}

  static Schema<Object> reference(String name) {
    Schema<Object> schema = new Schema<>();
    schema.set$ref(Components.COMPONENTS_SCHEMAS_REF + name);
    return schema;
  }

  static Schema<Object> problem() {
    Schema<Object> schema = shared("An error, as RFC 9457 describes it.");
    schema.addProperty(Members.INSTANCE, uri("The path of the request."));
    schema.addProperty(
        Members.ERROR_ID, of("string", "On every 5xx: the id under which the server logged it."));
    schema.addProperty(Members.TRACE_ID, of("string", "The id of the request's trace."));
    schema.addProperty(Members.BUGS_URL, uri("Where to report an unknown error."));
    schema.addProperty(
        Members.TRUNCATED, of("boolean", "True if something was cut to keep the response small."));
    schema.setRequired(List.of(Members.TYPE, Members.TITLE, Members.STATUS, Members.CODE));
    return schema;
  }

  static Schema<Object> entry() {
    Schema<Object> schema = shared("One bad value of the request, or one of several errors.");
    schema.addProperty(
        Place.POINTER, of("string", "The JSON pointer to the bad value in the body."));
    for (String place : Place.MEMBERS.subList(1, Place.MEMBERS.size())) {
      schema.addProperty(place, of("string", "The name of the bad " + place + "."));
    }
    schema.addProperty(
        Members.INFO, openObject("Values for a message of your own, such as min, max or allowed."));
    schema.setRequired(List.of(Members.CODE));
    return schema;
  }

  static Schema<Object> of(String type, String description) {
    Schema<Object> schema = new Schema<>();
    schema.setType(type);
    schema.addType(type);
    schema.setDescription(description);
    return schema;
  }

  private static Schema<Object> shared(String description) {
    Schema<Object> status = of("integer", "The HTTP status.");
    status.setMinimum(BigDecimal.valueOf(400));
    status.setMaximum(BigDecimal.valueOf(599));

    Schema<Object> errors = of("array", "The violations, or the members of several errors.");
    errors.setItems(reference(ENTRY));
    // Customizers, Spring's own errors and flattened info all add members.
    Schema<Object> schema = openObject(description);
    schema.addProperty(Members.TYPE, uri("Names the kind of error."));
    schema.addProperty(Members.TITLE, of("string", "A short summary of the kind of error."));
    schema.addProperty(Members.STATUS, status);
    schema.addProperty(Members.DETAIL, of("string", "What went wrong this time."));
    schema.addProperty(Members.CODE, of("string", "The code to program against."));
    schema.addProperty(Members.ERRNO, of("integer", "The number of the code, if it has one."));
    schema.addProperty(Members.INFO, info());
    schema.addProperty(Members.ERRORS, errors);
    schema.addProperty(Members.TRANSIENT, of("boolean", "Whether a retry may help."));
    return schema;
  }

  static Schema<Object> info() {
    return openObject("Values that belong to this occurrence.");
  }

  private static Schema<Object> openObject(String description) {
    Schema<Object> schema = of("object", description);
    schema.setAdditionalProperties(true);
    return schema;
  }

  private static Schema<Object> uri(String description) {
    Schema<Object> schema = of("string", description);
    schema.setFormat("uri-reference");
    return schema;
  }
}
