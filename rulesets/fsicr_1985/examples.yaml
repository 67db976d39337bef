# The report does not print the propeller type. Its figures come out with a CP propeller.
examples:
  envik:
    source: Riska et al. (1997), Table 2 and Appendix 2
    ship:
      ice_class: IA Super
      B: 16.2
      phi1: 39
      displacement: 5583
      bulbous_bow: no
      engine_output: 2740
      propeller_type: CP
    expect: {P_min: 3453}
    within: 1
    checks: {engine_output_1985: fail, engine_output_floor_1985: pass}
  kemira:
    source: Riska et al. (1997), Table 2 and Appendix 2
    ship:
      ice_class: IA Super
      B: 17
      phi1: 35
      displacement: 8565
      bulbous_bow: no
      engine_output: 4120
      propeller_type: CP
    expect: {P_min: 3836}
    within: 1
    checks: {engine_output_1985: pass, engine_output_floor_1985: pass}
  link_star:
    source: Riska et al. (1997), Table 2 and Appendix 2
    ship:
      ice_class: IA
      B: 17
      phi1: 31
      displacement: 6877
      bulbous_bow: yes
      engine_output: 2960
      propeller_type: CP
    expect: {P_min: 2685}
    within: 1
    checks: {engine_output_1985: pass, engine_output_floor_1985: pass}
  tebostar:
    source: Riska et al. (1997), Table 2 and Appendix 2
    ship:
      ice_class: IA
      B: 17.6
      phi1: 47
      displacement: 7810
      bulbous_bow: no
      engine_output: 3680
      propeller_type: CP
    expect: {P_min: 2507}
    within: 1
    checks: {engine_output_1985: pass, engine_output_floor_1985: pass}
  sotka:
    source: Riska et al. (1997), Table 2 and Appendix 2
    ship:
      ice_class: IA Super
      B: 21.5
      phi1: 29
      displacement: 22033
      bulbous_bow: no
      engine_output: 11470
      propeller_type: CP
    expect: {P_min: 6927}
    within: 1
    checks: {engine_output_1985: pass, engine_output_floor_1985: pass}
  ahtela:
    source: Riska et al. (1997), Table 2 and Appendix 2
    ship:
      ice_class: IA Super
      B: 19
      phi1: 35
      displacement: 9200
      bulbous_bow: yes
      engine_output: 5920
      propeller_type: CP
    expect: {P_min: 5046}
    within: 1
    checks: {engine_output_1985: pass, engine_output_floor_1985: pass}
  aila:
    source: Riska et al. (1997), Table 2 and Appendix 2
    ship:
      ice_class: IA
      B: 16
      phi1: 31
      displacement: 6320
      bulbous_bow: yes
      engine_output: 2960
      propeller_type: CP
    expect: {P_min: 2450}
    within: 1
    checks: {engine_output_1985: pass, engine_output_floor_1985: pass}
  under_the_floor:
    source: Separate calculation
    like: aila
    ship: {ice_class: IC, displacement: 2500, B: 12, engine_output: 739}
    expect: {P_min: 740.00}
    checks: {engine_output_1985: pass, engine_output_floor_1985: fail}
  IA_Super_below_the_later_floor:
    source: Separate calculation, 0.85 * (0.27 * 2000 + 2200)
    like: aila
    ship: {ice_class: IA Super, displacement: 2000, B: 10, bulbous_bow: no, engine_output: 2799}
    only: [power]
    expect: {P_1985: 2329.00}
    checks: {engine_output_1985: pass, engine_output_floor_IAS_1985: incomplete}
    verdict: incomplete
  IA_Super_at_the_later_floor:
    source: Separate calculation
    like: IA_Super_below_the_later_floor
    ship: {engine_output: 2800}
    only: [power]
    verdict: pass
  other_chapters_not_held:
    source: No text is held
    like: aila
    checks: {hull: incomplete, rudder: incomplete, propulsion: incomplete, machinery: incomplete}
    verdict: incomplete
