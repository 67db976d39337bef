# Invented ships. The figures come from a separate calculation, written from the regulation's text.
examples:
  pressure_IA_Super:
    source: Separate calculation
    ship:
      ice_class: IA Super
      displacement: 24000
      engine_output: 7200
      plates:
        bow: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315}
        midbody: {region: midbody, framing: transverse, spacing: 0.35, sigma_y: 315}
        stern: {region: stern, framing: transverse, spacing: 0.35, sigma_y: 315}
    expect: {h: 0.350000, k: 13.1453, plates.bow.p: 3.34248, plates.midbody.p: 1.74883, plates.stern.p: 1.31162}
  pressure_IA:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      plates:
        bow: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315}
        midbody: {region: midbody, framing: transverse, spacing: 0.35, sigma_y: 315}
        stern: {region: stern, framing: transverse, spacing: 0.35, sigma_y: 315}
    expect: {h: 0.300000, k: 13.1453, plates.bow.p: 3.34248, plates.midbody.p: 1.48650, plates.stern.p: 1.13674}
  pressure_IB:
    source: Separate calculation
    ship:
      ice_class: IB
      displacement: 24000
      engine_output: 7200
      plates:
        bow: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315}
        midbody: {region: midbody, framing: transverse, spacing: 0.35, sigma_y: 315}
        stern: {region: stern, framing: transverse, spacing: 0.35, sigma_y: 315}
    expect: {h: 0.250000, k: 13.1453, plates.bow.p: 3.34248, plates.midbody.p: 1.22418, plates.stern.p: 0.786973}
  pressure_IC:
    source: Separate calculation
    ship:
      ice_class: IC
      displacement: 24000
      engine_output: 7200
      plates:
        bow: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315}
        midbody: {region: midbody, framing: transverse, spacing: 0.35, sigma_y: 315}
        stern: {region: stern, framing: transverse, spacing: 0.35, sigma_y: 315}
    expect: {h: 0.220000, k: 13.1453, plates.bow.p: 3.34248, plates.midbody.p: 0.874414, plates.stern.p: 0.437207}
  size_factor_k_small:
    source: Separate calculation
    like: pressure_IA
    ship: {displacement: 4000, engine_output: 2000}
    expect: {k: 2.82843, plates.bow.c_d: 0.314853, plates.midbody.c_d: 0.236627, plates.stern.c_d: 0.236627}
  size_factor_k_just_below_12:
    source: Separate calculation
    like: pressure_IA
    ship: {displacement: 24000, engine_output: 5900}
    expect: {k: 11.8996, plates.bow.c_d: 0.586987, plates.midbody.c_d: 0.309197, plates.stern.c_d: 0.309197}
  size_factor_k_12:
    source: Separate calculation
    like: pressure_IA
    ship: {displacement: 24000, engine_output: 6000}
    expect: {k: 12.0000, plates.bow.c_d: 0.590000, plates.midbody.c_d: 0.310000, plates.stern.c_d: 0.310000}
  size_factor_k_just_above_12:
    source: Separate calculation
    like: pressure_IA
    ship: {displacement: 24000, engine_output: 6100}
    expect: {k: 12.0996, plates.bow.c_d: 0.590598, plates.midbody.c_d: 0.310199, plates.stern.c_d: 0.310199}
  size_factor_bow_below_cap:
    source: Separate calculation
    like: pressure_IA
    ship: {displacement: 160000, engine_output: 40000}
    expect: {k: 80.0000, plates.bow.c_d: 0.998000, plates.midbody.c_d: 0.446000, plates.stern.c_d: 0.446000}
  size_factor_bow_capped:
    source: Separate calculation
    like: pressure_IA
    ship: {displacement: 165000, engine_output: 40000}
    expect: {k: 81.2404, plates.bow.c_d: 1.00000, plates.midbody.c_d: 0.448481, plates.stern.c_d: 0.448481}
  size_factor_all_capped:
    source: Separate calculation
    like: pressure_IA
    ship: {displacement: 650000, engine_output: 200000}
    expect: {k: 360.555, plates.bow.c_d: 1.00000, plates.midbody.c_d: 1.00000, plates.stern.c_d: 1.00000}
  load_length_factor:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      stringers:
        capped: {region: bow, span: 0.59, sigma_y: 315}
        below_cap: {region: bow, span: 0.61, sigma_y: 315}
        above_floor: {region: bow, span: 4.8, sigma_y: 315}
        floored: {region: bow, span: 5, sigma_y: 315}
    expect:
      stringers.capped.c_a: 1.00000
      stringers.below_cap.c_a: 0.991769
      stringers.above_floor.c_a: 0.353553
      stringers.floored.c_a: 0.350000
  load_lengths:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      plates:
        t: {region: bow, framing: transverse, spacing: 0.8, sigma_y: 315}
        l: {region: bow, framing: longitudinal, spacing: 0.8, sigma_y: 315}
      frames:
        t: {region: bow, framing: transverse, spacing: 0.8, sigma_y: 315, span: 3, m0: 5}
        l: {region: bow, framing: longitudinal, spacing: 0.8, sigma_y: 315, span: 3}
      stringers:
        a: {region: bow, span: 3.2, sigma_y: 315}
      web_frames:
        a: {region: bow, spacing: 2, span: 5}
    expect:
      plates.t.l_a: 0.800000
      plates.t.p: 2.89468
      plates.l.l_a: 1.36000
      plates.l.p: 2.22011
      frames.t.l_a: 0.800000
      frames.t.p: 2.89468
      frames.l.l_a: 3.00000
      frames.l.p: 1.49480
      stringers.a.l_a: 3.20000
      stringers.a.p: 1.44734
      web_frames.a.l_a: 4.00000
      web_frames.a.p: 1.29454
  pressure_fore_foot_and_upper_bow:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      plates:
        foot: {region: fore foot, framing: transverse, spacing: 0.35, sigma_y: 315}
        upper: {region: upper bow, framing: transverse, spacing: 0.35, sigma_y: 315}
    expect: {plates.foot.p: 3.34248, plates.upper.p: 1.48650}
  pressure_needs_the_installed_output:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      plates:
        a: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, thickness: 60}
    expect: {plates.a.p: null}
    checks: {plates.a.thickness: incomplete}
