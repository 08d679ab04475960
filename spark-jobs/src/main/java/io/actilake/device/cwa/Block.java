package io.actilake.device.cwa;

import io.actilake.device.ByteWindow;
import io.actilake.device.DeviceTime;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one sound block.
 *
 * <pre>
 *  0 "AX", 508   4 fraction of a second   10 sequence   14 time   18 scales, light
 * 20 temperature   24 rate   25 packing   26 anchor   28 count   30 samples   510 checksum
 * </pre>
 *
 * @param anchorSample the sample that was taken at {@code anchorMicros}; it may be outside the
 *     block
 */
record Block(
    Layout layout,
    int sequence,
    int samples,
    int anchorSample,
    long anchorMicros,
    float temperatureC) {
  static final int BYTES = 512;
  static final int SAMPLES = 30;
  static final byte[] MAGIC = {'A', 'X', (byte) 0xFC, 1};

  private static final int FRACTION = 4;
  private static final int SEQUENCE = 10;
  private static final int TIME = 14;
  private static final int SCALES = 18;
  private static final int TEMPERATURE = 20;
  private static final int RATE = 24;
  private static final int PACKING = 25;
  private static final int ANCHOR = 26;
  private static final int COUNT = 28;
  private static final int SAMPLE_AREA_BYTES = 480;
  private static final int HAS_FRACTION = 0x8000;
  private static final int MAGIC_WORD = 0x01FC5841;
  private static final long EVEN_WORDS = 0x0000FFFF0000FFFFL;
  private static final long NO_TIME = -1;

  /** The block at that offset of the window; null if there is no sound one. */
  static @Nullable Block at(ByteWindow in, int at) {
    if (in.i32(at) != MAGIC_WORD || !sumsToZero(in, at)) {
      return null;
    }
    Layout layout = new Layout(in.u8(at + RATE), in.u8(at + PACKING), in.u16(at + SCALES) >> 10);
    int samples = in.u16(at + COUNT);
    long seconds = seconds(in.i32(at + TIME));
    if (!layout.known()
        || samples * layout.sampleBytes() > SAMPLE_AREA_BYTES
        || seconds == NO_TIME) {
      return null;
    }
    int field = in.u16(at + FRACTION);
    double fraction = field < HAS_FRACTION ? 0 : (field - HAS_FRACTION) / 32768.0;
    // For the sake of older readers, the device moved the anchor back to the whole second.
    return new Block(
        layout,
        in.i32(at + SEQUENCE),
        samples,
        in.i16(at + ANCHOR) + (int) (fraction * layout.rateHz()),
        seconds * DeviceTime.SECOND_MICROS + Math.round(fraction * DeviceTime.SECOND_MICROS),
        temperatureC(in.u16(at + TEMPERATURE) & 0x3FF));
  }

  // Files that were written without the sensor have 0.
  private static float temperatureC(int reading) {
    return reading == 0 ? Float.NaN : reading * 75f / 256 - 50;
  }

  // Of 16-bit words. Two alternate words fit a sum without carrying into each other, and the
  // other two are what they leave of the plain sum.
  private static boolean sumsToZero(ByteWindow in, int at) {
    long even = 0;
    long all = 0;
    for (int i = 0; i < BYTES / Long.BYTES; i++) {
      long words = in.i64(at + i * Long.BYTES);
      even += words & EVEN_WORDS;
      all += words;
    }
    long odd = all - even;
    return ((even + (even >>> 32) + (odd >>> 16) + (odd >>> 48)) & 0xFFFF) == 0;
  }

  // From the top bit: year - 2000 (6 bits), month (4), day (5), hour (5), minute (6), second (6).
  private static long seconds(int time) {
    int year = 2000 + (time >>> 26);
    int month = time >> 22 & 15;
    int day = time >> 17 & 31;
    long hour = time >> 12 & 31;
    long minute = time >> 6 & 63;
    long second = time & 63;
    if (month < 1 || month > 12 || !YearMonth.of(year, month).isValidDay(day)) {
      return NO_TIME;
    }
    if (hour > 23 || minute > 59 || second > 59) {
      return NO_TIME;
    }
    return LocalDate.of(year, month, day).toEpochDay() * 86_400
        + hour * 3600
        + minute * 60
        + second;
  }
}
