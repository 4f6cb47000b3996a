package dev.errorstarter.internal.input.allviolations;

import java.util.Arrays;
import org.springframework.core.io.buffer.DataBuffer;

/** The first bytes of a body, up to {@link RecordedBody#MAX_BYTES}. It is not thread-safe. */
final class BodyBytes {
  private static final byte[] NONE = {};

  private byte[] bytes = NONE;
  private int size;
  private boolean truncated;

  public void append(byte[] source, int offset, int length) {
    int kept = makeRoom(length);
    System.arraycopy(source, offset, bytes, size, kept);
    size += kept;
  }

  /** Copies the readable bytes of a buffer, and leaves its read position as it is. */
  public void append(DataBuffer source) {
    int kept = makeRoom(source.readableByteCount());
    int position = source.readPosition();
    source.read(bytes, size, kept).readPosition(position);
    size += kept;
  }

  /** Tells whether the body has more bytes than were kept. */
  public boolean isTruncated() {
    return truncated;
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  /** Returns how many of these bytes are kept. */
  private int makeRoom(int length) {
    int kept = Math.min(length, RecordedBody.MAX_BYTES - size);
    truncated |= kept < length;
    if (size + kept > bytes.length) {
      bytes =
          Arrays.copyOf(bytes, Math.min(RecordedBody.MAX_BYTES, Math.max(size + kept, 2 * size)));
    }
    return kept;
  }
}
