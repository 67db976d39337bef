# Invented ships. The figures come from a separate calculation, written from the regulation's text.
examples:
  hull_of_IBV_as_IB:
    source: Separate calculation
    ship:
      ice_class: IBV
      displacement: 5000
      engine_output: 1800
      service_speed: 12
      plates:
        met: {region: midbody, framing: transverse, spacing: 0.35, sigma_y: 235, thickness: 12.16}
        thin: {region: midbody, framing: transverse, spacing: 0.35, sigma_y: 235, thickness: 12.15}
      frames:
        a: {region: midbody, framing: transverse, spacing: 0.35, sigma_y: 235, span: 2.5, m0: 5}
      starting_air: {reversing_engine: true, starts: 11}
    expect:
      h: 0.250000
      plates.met.t_min: 12.1559
      frames.a.Z_min: 161.283
      frames.a.A_min: 3.61007
      regions.bow.belt_below_min: 0.700000
      patch_depth: 0.300000
      rudder.design_speed_min: 16.0000
    checks: {plates.met.thickness: pass, plates.thin.thickness: fail, ice_knife: not_applicable, starts: fail}
  hull_of_ICV_as_IC:
    source: Separate calculation
    ship:
      ice_class: ICV
      displacement: 5000
      engine_output: 1800
      service_speed: 12
      plates:
        met: {region: midbody, framing: transverse, spacing: 0.35, sigma_y: 235, thickness: 10.26}
        thin: {region: midbody, framing: transverse, spacing: 0.35, sigma_y: 235, thickness: 10.25}
      frames:
        a: {region: midbody, framing: transverse, spacing: 0.35, sigma_y: 235, span: 2.5, m0: 5}
      starting_air: {reversing_engine: true, starts: 11}
    expect:
      h: 0.220000
      plates.met.t_min: 10.2548
      frames.a.Z_min: 102.314
      frames.a.A_min: 2.26918
      regions.bow.belt_below_min: 0.700000
      patch_depth: 0.200000
      rudder.design_speed_min: 14.0000
    checks: {plates.met.thickness: pass, plates.thin.thickness: fail, ice_knife: not_applicable, starts: fail}
