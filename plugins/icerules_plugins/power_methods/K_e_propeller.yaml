# Eq. 6 is solved for the power with K_T and K_Q held fixed, and K_e is the factor that makes the rule's
# formula give that power at the waterline with the greater resistance.
basis: confirmed

inputs:
  K_T: {title: Thrust coefficient at 5 knots, above: 0, max: 2, usual: [0.08, 0.9], aliases: [K_T1, KT], clause: "Guidelines App. 2, eq. 4"}
  K_Q:
    title: Torque coefficient at 5 knots
    about: K_Q itself, not the 10 K_Q of open water diagrams.
    above: 0
    max: 0.5
    usual: [0.008, 0.15]
    aliases: [K_Q1, KQ]
    clause: Guidelines App. 2, eq. 5
  R_OW: {title: Open water resistance at 5 knots, unit: kN, above: 0, max: 5000, aliases: [R_ow], clause: "Guidelines App. 2, eq. 3"}
  t:
    title: Thrust deduction at 5 knots
    min: 0
    below: 1
    usual: [0.02, 0.35]
    aliases: [t_1, t1]
    default: {expr: 0.13 if azimuthing else 0.15}
    clause: Guidelines App. 2, eq. 3
  rho:
    title: Density of the water
    about: Fresh water by default, which asks for the most power.
    unit: kg/m3
    min: 990
    max: 1035
    default: {expr: 1000, basis: inferred}
    clause: Guidelines App. 2, eq. 5
  slow_speed_engine:
    title: Slow-speed engine
    about: Asked only for an FP propeller with neither an electric nor a hydraulic drive.
    type: boolean
    aliases: [slow_speed]
    clause: Guidelines App. 2
  T_B:
    title: Bollard pull of the whole ship
    about: If it is given, the thrust is scaled from it by eq. 4.
    unit: kN
    units: {t: 9.80665, tf: 9.80665}
    above: 0
    max: 20000
    aliases: [force, bollard_pull]
    clause: Guidelines App. 2, eq. 4
  power: {title: Engine output that gives the bollard pull, unit: kW, min: 100, usual: [100, 120000], aliases: [P], clause: "Guidelines App. 2, eq. 5"}
  K_T0: {title: Thrust coefficient at the bollard, above: 0, max: 2, usual: [0.08, 0.9], aliases: [K_T_0, KT0], clause: "Guidelines App. 2, eq. 4"}
  K_Q0: {title: Torque coefficient at the bollard, above: 0, max: 0.5, usual: [0.008, 0.15], aliases: [K_Q_0, KQ0], clause: "Guidelines App. 2, eq. 4"}
  t_0: {title: Thrust deduction at the bollard, min: 0, below: 1, usual: [0, 0.2], aliases: [t0], clause: "Guidelines App. 2, eq. 4"}

formulas:
  R_max: {title: Greater channel resistance of the waterlines, expr: max(waterlines.R_CH) / 1000, unit: kN, clause: "Guidelines App. 2, eq. 6"}
  T_needed: {title: Thrust needed at 5 knots, expr: (R_max + R_OW) / (1 - t), unit: kN, clause: "Guidelines App. 2, eqs. 3 and 6"}
  n_1:
    title: Propeller speed that gives that thrust
    expr: sqrt(1000 * T_needed / propellers / (K_T * rho * D_p**4))
    unit: rev/s
    clause: Guidelines App. 2, eq. 4
  T_1:
    title: Thrust at 5 knots and the same output
    expr: T_B / (1 - t_0) * K_T / K_T0 * (K_Q0 / K_Q)**(2 / 3)
    unit: kN
    clause: Guidelines App. 2, eq. 4
  P_needed:
    title: Output that gives the thrust needed
    unit: kW
    clause: Guidelines App. 2, eq. 5
    cases:
      - when: fixed_pitch and slow_speed_engine
        out_of_range: >-
          A slow-speed engine with an FP propeller does not absorb full power at 5 knots, so the method
          does not hold for it (Guidelines App. 2).
      - {when: given(T_B), title: scaled from the bollard pull, expr: power * (T_needed / T_1)**1.5}
      - {expr: propellers * K_Q * 2 * pi * rho * n_1**3 * D_p**5 / 1000}
  result: {title: Propulsion factor from the propeller data, expr: P_needed * D_p / R_max**1.5, clause: "Guidelines App. 2, eq. 6"}

constraints:
  # Momentum theory: an ideal open propeller has 1.25, and an ideal one in a straight duct 1.77.
  possible_thrust:
    holds: K_T**1.5 / (2 * pi * K_Q) <= 1.77
    at: K_T
    level: warning
    reason: K_T ({K_T}) is more than any propeller gives for that K_Q ({K_Q}). Check both.
