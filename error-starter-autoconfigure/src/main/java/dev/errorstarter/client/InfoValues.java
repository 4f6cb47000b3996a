package dev.errorstarter.client;

import dev.errorstarter.internal.chain.Misuse;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionException;
import org.springframework.format.datetime.standard.DateTimeFormatterRegistrar;
import org.springframework.format.support.DefaultFormattingConversionService;

/** Gives a value of another service's info the type that it had before it became JSON. */
final class InfoValues {

  private static final DefaultFormattingConversionService CONVERSIONS =
      new DefaultFormattingConversionService(false);

  static {
    DateTimeFormatterRegistrar dates = new DateTimeFormatterRegistrar();
    dates.setUseIsoFormat(true);
    dates.registerFormatters(CONVERSIONS);
  }

  private InfoValues() {}

  static <T> @Nullable T convert(String key, @Nullable Object value, Class<T> type) {
    if (value == null || type.isInstance(value)) {
      return type.cast(value);
    }
    try {
      // Going by way of text refuses 1.5 for a Long, where a number would be cut to 1.
      return CONVERSIONS.convert(
          value instanceof Map || value instanceof List ? value : value.toString(), type);
    } catch (ConversionException unfit) {
      throw new Misuse("The other service's info '" + key + "' is not a " + type.getName(), unfit);
    }
  }
}
