package dev.kiln.toolbox;

/** The colours of a {@link Figure}'s colour scale. */
public enum ColorMap {
  /** Dark purple through green to yellow, which reads in grey and with colour blindness. */
  VIRIDIS,

  /** Black to white. */
  GRAY,

  /** Blue through white to red. White is 0, unless the scale is given limits or is logarithmic. */
  DIVERGING
}
