title: Bollard pull and net thrust (2.3)
topic: performance
basis: confirmed

inputs:
  v_ow: {title: Open water speed at full power, unit: kn, above: 0, usual: [8, 30], aliases: [open_water_speed], clause: eq. 12}
  v: {title: Speed at which thrust and resistance are wanted, unit: kn, min: 0, clause: eq. 12}

constants:
  knot: {title: One knot, value: 0.5144444444444444, unit: m/s, clause: unit conversion}
  K_pull_CP:
    title: Bollard pull factor with controllable pitch, thrust deduction included
    by: propellers
    values: {1: 0.78, 2: 0.98, 3: 1.12}
    clause: eq. 10
  pitch_factor: {title: Share of the pull that the propeller type gives, by: propeller_type, values: {CP: 1, FP: 0.9}, clause: eq. 10}

formulas:
  K_pull: {title: Bollard pull factor, about: "The report calls it K_e, as it does another factor.", expr: pitch_factor * K_pull_CP, clause: eq. 10}
  T_pull: {title: Bollard pull, expr: K_pull * (engine_output * D_p)**(2 / 3), unit: kN, clause: eq. 10, output: true}
  T_net:
    title: Net thrust, left over for the ice
    unit: kN
    clause: eq. 12
    cases:
      - {when: v <= v_ow, expr: T_pull * (1 - (v / v_ow + 2 * (v / v_ow)**2) / 3)}
      - out_of_range: The speed ({v}) is above the open water speed ({v_ow}), where the thrust curve ends.

notes:
  performance_not_checked:
    text: Performance figures are predictions for early design. They are no class requirement, and were not checked against one.
    clause: "4"
