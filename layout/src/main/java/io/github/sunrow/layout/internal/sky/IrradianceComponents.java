package io.github.sunrow.layout.internal.sky;

/** The irradiance that a face can receive at each step of a batch, by source, in kW/m². */
public final class IrradianceComponents {
  /** Beam and circumsolar light on a plane that faces the sun. */
  public final float[] beam;

  /** Isotropic sky light on a horizontal plane. */
  public final float[] isotropic;

  /** Light from the horizon band on a vertical plane. */
  public final float[] horizon;

  /** What the ground reflects of the beam and circumsolar light, where it is not in shadow. */
  public final float[] groundBeam;

  /** What the ground reflects of the isotropic light, where it sees the whole sky. */
  public final float[] groundDiffuse;

  /**
   * Whether what follows from this light is worth keeping. It is where the light is the same for
   * every design and the weather fits in one batch, since only one result is kept.
   */
  public final boolean isConstant;

  public IrradianceComponents(int count) {
    this(count, false);
  }

  IrradianceComponents(int count, boolean isConstant) {
    this.isConstant = isConstant;
    beam = new float[count];
    isotropic = new float[count];
    horizon = new float[count];
    groundBeam = new float[count];
    groundDiffuse = new float[count];
  }

  /**
   * Sets one step from irradiances in W/m², of which the share {@code soilingRatio} gets through.
   */
  void set(int i, double dni, double ghi, PerezSky sky, double albedo, double soilingRatio) {
    double scale = soilingRatio / 1000;
    double diffuseOnGround = Math.min(ghi, sky.isotropic());
    beam[i] = (float) (scale * (dni + sky.circumsolar()));
    isotropic[i] = (float) (scale * sky.isotropic());
    horizon[i] = (float) (scale * sky.horizon());
    groundBeam[i] = (float) (scale * albedo * (ghi - diffuseOnGround));
    groundDiffuse[i] = (float) (scale * albedo * diffuseOnGround);
  }
}
