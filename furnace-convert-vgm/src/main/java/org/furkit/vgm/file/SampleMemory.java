package org.furkit.vgm.file;

/**
 * The memories from which chips play samples by themselves. Each row gives the type of the data
 * block that fills it, and the kibibytes that the chip can address.
 *
 * <p>The format calls a memory ROM when its blocks state its size, even where a real board has RAM.
 */
public enum SampleMemory {
  SEGA_PCM(0x80, VgmChip.SEGA_PCM, "ROM", 2048),
  YM2608_ADPCM(0x81, VgmChip.YM2608, "ADPCM RAM", 256),
  YM2610_ADPCM_A(0x82, VgmChip.YM2610, "ADPCM-A ROM", 16384),
  YM2610_ADPCM_B(0x83, VgmChip.YM2610, "ADPCM-B ROM", 16384),
  YMF278B_ROM(0x84, VgmChip.YMF278B, "ROM", 4096),
  YMF271(0x85, VgmChip.YMF271, "ROM", 8192),
  YMZ280B(0x86, VgmChip.YMZ280B, "ROM", 16384),
  YMF278B_RAM(0x87, VgmChip.YMF278B, "RAM", 2048),
  Y8950_ADPCM(0x88, VgmChip.Y8950, "ADPCM RAM", 256),
  MULTI_PCM(0x89, VgmChip.MULTI_PCM, "ROM", 4096),
  UPD7759(0x8A, VgmChip.UPD7759, "ROM", 128),
  MSM6295(0x8B, VgmChip.MSM6295, "ROM", 256),
  K054539(0x8C, VgmChip.K054539, "ROM", 16384),
  C140(0x8D, VgmChip.C140, "ROM", 16384),
  K053260(0x8E, VgmChip.K053260, "ROM", 2048),
  QSOUND(0x8F, VgmChip.QSOUND, "ROM", 16384),
  ES5505(0x90, VgmChip.ES5505, "ROM", 16384),
  X1_010(0x91, VgmChip.X1_010, "ROM", 1024),
  C352(0x92, VgmChip.C352, "ROM", 16384),
  GA20(0x93, VgmChip.GA20, "ROM", 1024),
  K007232(0x94, VgmChip.K007232, "ROM", 128),
  BSMT2000(0x95, VgmChip.BSMT2000, "ROM", 16384),
  ICS2115(0x96, VgmChip.ICS2115, "ROM", 16384),
  RF5C68(0xC0, VgmChip.RF5C68, "RAM", 64),
  RF5C164(0xC1, VgmChip.RF5C164, "RAM", 64),
  NES_DPCM(0xC2, VgmChip.NES, "DPCM RAM", 16),
  SCSP(0xE0, VgmChip.SCSP, "RAM", 512),
  ES5503(0xE1, VgmChip.ES5503, "RAM", 128);

  private final int blockType;
  private final VgmChip chip;
  private final String title;
  private final int capacity;

  SampleMemory(int blockType, VgmChip chip, String title, int kibibytes) {
    this.blockType = blockType;
    this.chip = chip;
    this.title = title;
    this.capacity = kibibytes << 10;
  }

  /** Returns the type of the data block that fills this memory. */
  public int blockType() {
    return blockType;
  }

  /** Returns the chip that reads this memory. */
  public VgmChip chip() {
    return chip;
  }

  /** Returns the memory's name among those of its chip. */
  public String title() {
    return title;
  }

  /** Returns whether the blocks that fill this memory state its size. */
  public boolean isRom() {
    return blockType < DataBlock.FIRST_RAM;
  }

  /** Returns how many bytes the chip can address without bank switching. */
  public int capacity() {
    return capacity;
  }

  /** Returns the address by which data blocks name the memory's first byte. */
  public int firstAddress() {
    return this == NES_DPCM ? 0xC000 : 0;
  }
}
