package org.furkit.importer.wav;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.IntUnaryOperator;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Sample;
import org.furkit.importer.source.Source;

/** Decodes the sound of a WAV file. No other class needs {@code javax.sound}. */
final class WavSound {
  private WavSound() {}

  /** Returns a mono sample, of 8 bits if the file is 8-bit PCM and otherwise of 16. */
  static Sample decode(Source source) {
    try (AudioInputStream stored =
        AudioSystem.getAudioInputStream(new ByteArrayInputStream(source.content()))) {
      return decode(source, stored);
    } catch (UnsupportedAudioFileException | IOException e) {
      throw unreadable(e);
    } catch (IllegalArgumentException | ArithmeticException | NegativeArraySizeException e) {
      // The JDK's answers to a header whose numbers make no sense.
      throw unreadable(e);
    }
  }

  private static Sample decode(Source source, AudioInputStream stored) throws IOException {
    AudioFormat format = stored.getFormat();
    int channels = format.getChannels();
    int bits = format.getSampleSizeInBits();
    int rate = Math.round(format.getSampleRate());
    if (rate <= 0 || bits > Double.SIZE || format.getFrameSize() > source.content().length) {
      throw new IllegalArgumentException(format.toString());
    }
    if (channels > 1) {
      source.warn("mixed its " + channels + " channels down to one");
    }
    if (bits > Short.SIZE) {
      source.warn("reduced its " + bits + " bits to 16");
    }
    if (bits == Byte.SIZE && format.getEncoding().equals(AudioFormat.Encoding.PCM_UNSIGNED)) {
      byte[] data = stored.readAllBytes();
      byte[] frames = new byte[data.length / channels];
      for (int i = 0; i < frames.length; i++) {
        frames[i] = (byte) mix(i, channels, at -> data[at] ^ Byte.MIN_VALUE);
      }
      return Sample.ofPcm8("", rate, frames);
    }
    AudioFormat wanted = new AudioFormat(format.getSampleRate(), Short.SIZE, channels, true, true);
    ByteBuffer data =
        ByteBuffer.wrap(AudioSystem.getAudioInputStream(wanted, stored).readAllBytes());
    short[] frames = new short[data.capacity() / Short.BYTES / channels];
    for (int i = 0; i < frames.length; i++) {
      frames[i] = (short) mix(i, channels, at -> data.getShort(at * Short.BYTES));
    }
    return Sample.ofPcm16("", rate, frames);
  }

  private static int mix(int frame, int channels, IntUnaryOperator level) {
    int sum = 0;
    for (int channel = 0; channel < channels; channel++) {
      sum += level.applyAsInt(frame * channels + channel);
    }
    return sum / channels;
  }

  private static FurnaceException unreadable(Exception cause) {
    return new FurnaceException(
        "this WAV file is damaged, or is not PCM, floating point, A-law or mu-law;"
            + " save it again as 16-bit PCM",
        cause);
  }
}
