# Table 1 is no test value: eq. 19 comes out about 20 % above its thicknesses.
examples:
  deformed_ice:
    source: Separate calculation
    ship: {sail_height: 0.5, ridge_spacing: 130}
    expect: {h_deformed: 0.131410}
    only: performance
  brash_growth:
    source: Separate calculation
    ship: {brash_porosity: 0.1, degree_days: 750, passages: 300}
    expect: {h_refrozen: 0.170284, h_brash_step: 0.0189204, h_brash_equivalent: 5.65721, h_brash: 2.26289}
    only: performance
  brash_growth_on_old_ice:
    source: Separate calculation
    like: brash_growth
    ship: {brash_porosity: 0.2, h_brash_initial: 0.5, passages: 2}
    expect: {h_refrozen: 2.08207, h_brash_equivalent: 1.02052, h_brash: 0.408207}
  brash_growth_from_ice_density:
    source: Separate calculation
    like: brash_growth
    ship: {ice_density: 917}
    expect: {alpha_growth: 0.0354439, h_brash: 2.35899}
