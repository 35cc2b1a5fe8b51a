package org.furkit.vgm.file;

/** The banks of sample data that a player holds for its streams, by the form of their bytes. */
public enum BankType {
  /** Unsigned 8-bit PCM, for the YM2612 and the WonderSwan. */
  UNSIGNED_8(0x00),
  /** 4-bit ADPCM, low nibble first. */
  MSM6258(0x04),
  /** Unsigned 5-bit PCM. */
  HUC6280(0x05),
  /** Unsigned 7-bit PCM, and DPCM that waits to be copied to RAM. */
  NES(0x07),
  /** Signed 8-bit PCM. */
  MIKEY(0x08),
  /** The 32 levels of an AY8930. The specification gives this type to no chip. */
  PSG_LEVELS(0x3F);

  private final int blockType;

  BankType(int blockType) {
    this.blockType = blockType;
  }

  /** Returns the type of the data blocks that make up the bank. */
  public int blockType() {
    return blockType;
  }
}
