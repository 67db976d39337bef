# Which formula binds an old ship, on both sides of each date, and the 1985 formula's floors and caps.
examples:
  old_IB:
    source: Separate calculation
    like: two_waterlines
    ship: {ice_class: IB, displacement: 24000, keel_laid: 2003-08-31}
    expect: {P_min: 5817.47}
    checks:
      engine_output_1985: pass
      engine_output_floor_1985: pass
      waterlines.UIWL.engine_output: not_applicable
      engine_output_floor: not_applicable
  old_IB_short:
    source: Separate calculation
    like: old_IB
    ship: {engine_output: 739}
    checks: {engine_output_1985: fail, engine_output_floor_1985: fail}
  IB_laid_on_the_day:
    source: Separate calculation
    like: old_IB
    ship: {keel_laid: 2003-09-01}
    expect: {P_min: 3616.16}
    checks: {engine_output_1985: not_applicable, waterlines.UIWL.engine_output: pass}
  IB_first_day_of_1985:
    source: Separate calculation
    like: old_IB
    ship: {keel_laid: 1986-11-01}
    expect: {P_min: 5817.47}
  IB_under_1971:
    source: Separate calculation
    like: old_IB
    ship: {keel_laid: 1986-10-31}
    expect: {P_min: null, P_option_1985: 5817.47, P_option_2010: 3616.16}
    checks: {engine_output_1971: incomplete}
  IB_under_1971_small:
    source: Separate calculation
    like: floor
    ship: {ice_class: IB, keel_laid: 1980}
    expect: {P_option_2010: 1000.00}
  IB_under_1971_opts_1985:
    source: Separate calculation
    like: IB_under_1971
    ship: {owner_option: 1985}
    expect: {P_min: 5817.47, P_option_1985: null, P_option_2010: null}
    checks: {engine_output_1971: not_applicable}
  IB_under_1971_opts_2010:
    source: Separate calculation
    like: IB_under_1971
    ship: {owner_option: 2010}
    expect: {P_min: 3616.16}
  old_IB_opts_2010:
    source: Separate calculation
    like: old_IB
    ship: {owner_option: 2010}
    expect: {P_min: 3616.16}
  new_IB_cannot_opt_1985:
    source: Separate calculation
    like: IB_laid_on_the_day
    ship: {owner_option: 1985}
    expect: {P_min: 3616.16}
    notes: [owner_option_unused]
  IA_last_day_of_its_own_rules:
    source: Separate calculation
    like: old_IB
    ship: {ice_class: IA, delivered: 2004-06-30}
    on: 2023-12-31
    expect: {P_min: 7186.90}
    notes: [twenty_year_rule_ahead]
  IA_twenty_years_on:
    source: Separate calculation
    like: IA_last_day_of_its_own_rules
    on: 2024-01-01
    expect: {P_min: 5294.19}
    notes: [twenty_year_rule]
  IA_loses_its_class:
    source: Separate calculation
    like: IA_last_day_of_its_own_rules
    ship: {engine_output: 5000}
    on: 2024-01-01
    only: [power]
    verdict: fail
    notes: [class_kept]
  old_IC:
    source: Separate calculation
    like: old_IB
    ship: {ice_class: IC}
    expect: {P_1985: 4448.05, P_min: 4448.05}
  old_IB_FP:
    source: Separate calculation
    like: old_IB
    ship: {propeller_type: FP}
    expect: {P_1985: 6463.86, P_min: 6463.86}
  old_IB_below_30000:
    source: Separate calculation
    like: old_IB
    ship: {displacement: 29999}
    expect: {P_1985: 6900.08, P_min: 6900.08}
  old_IB_from_30000:
    source: Separate calculation
    like: old_IB
    ship: {displacement: 30000}
    expect: {P_1985: 6900.30, P_min: 6900.30}
  old_IC_from_30000:
    source: Separate calculation
    like: old_IB
    ship: {ice_class: IC, displacement: 50000}
    expect: {P_1985: 7524.00, P_min: 7524.00}
  old_IB_above_80000:
    source: Separate calculation
    like: old_IB
    ship: {displacement: 95000, B: 42}
    expect: {P_1985: 15598.04, P_min: 15598.04}
  old_IB_below_80000:
    source: Separate calculation
    like: old_IB
    ship: {displacement: 79000, B: 42}
    expect: {P_1985: 15512.41, P_min: 15512.41}
  old_IB_raked_stem:
    source: Separate calculation
    like: old_IB
    ship: {bulbous_bow: no, phi1: 60}
    expect: {P_1985: 5156.40, P_min: 5156.40}
  old_IB_flat_stem:
    source: Separate calculation
    like: old_IB
    ship: {bulbous_bow: no, phi1: 30}
    expect: {P_1985: 4994.80, P_min: 4994.80}
  old_IB_upright_stem:
    source: Separate calculation
    like: old_IB
    ship: {bulbous_bow: no, phi1: 88}
    expect: {P_1985: 5817.47, P_min: 5817.47}
  old_IC_small:
    source: Separate calculation
    like: old_IB
    ship: {ice_class: IC, displacement: 2500, B: 12}
    expect: {P_1985: 472.68, P_min: 740.00}
  old_IA_Super:
    source: Separate calculation
    like: IA_last_day_of_its_own_rules
    ship: {ice_class: IA Super}
    on: 2023-12-31
    expect: {P_min: 8937.29}
  old_IA_Super_below_the_later_floor:
    source: Separate calculation, 0.85 * (0.27 * 2000 + 2200)
    like: old_IA_Super
    ship: {displacement: 2000, B: 10, bulbous_bow: no, phi1: 30, engine_output: 2799}
    on: 2023-12-31
    only: [power]
    expect: {P_1985: 2329.00}
    checks: {engine_output_1985: pass, engine_output_floor_IAS_1985: incomplete}
    verdict: incomplete
  old_IA_Super_at_the_later_floor:
    source: Separate calculation
    like: old_IA_Super_below_the_later_floor
    ship: {engine_output: 2800}
    on: 2023-12-31
    only: [power]
    verdict: pass
  old_IA_from_30000:
    source: No constants are held
    like: IA_last_day_of_its_own_rules
    ship: {ice_class: IA, displacement: 30000}
    on: 2023-12-31
    expect: {P_min: null, f4_1985: null, P0_1985: null}
    checks: {engine_output_1985: incomplete}
  old_IA_Super_from_30000:
    source: No constants are held
    like: IA_last_day_of_its_own_rules
    ship: {ice_class: IA Super, displacement: 30000}
    on: 2023-12-31
    expect: {P_min: null, f4_1985: null, P0_1985: null}
    checks: {engine_output_1985: incomplete}
  floor_1985_of_IA:
    source: Annex II gives 740 kW for IB and IC; our reading for the higher classes
    ship: {ice_class: IA, keel_laid: 1995-01-01}
    expect: {P_floor_1985: 740.0}
  no_dates_means_new:
    source: Our reading
    ship: {ice_class: IA}
    on: 2026-01-15
    expect: {contracted: "2026-01-15", power_rule: "2010"}
