basis: confirmed

inputs:
  force:
    title: Bollard pull of the whole ship
    symbol: T_B
    unit: kN
    units: {t: 9.80665, tf: 9.80665}
    above: 0
    max: 20000
    aliases: [T_B, bollard_pull]
    clause: Guidelines App. 2, eq. 1
  power:
    title: Engine output that gives the bollard pull
    about: It has no default, since a pull would then stay the same with any engine.
    unit: kW
    min: 100
    usual: [100, 120000]
    aliases: [P]
    clause: Guidelines App. 2, eq. 1
  v_ow:
    title: Open water speed at that output
    unit: kn
    above: 0
    max: 60
    aliases: [v_OW, open_water_speed]
    clause: Guidelines App. 2, eq. 7
  T_NET:
    title: Net thrust at 5 knots, from the ship's own curve
    unit: kN
    units: {t: 9.80665, tf: 9.80665}
    above: 0
    max: 20000
    aliases: [T_net, net_thrust]
    clause: Guidelines App. 2, eq. 3
  K_v:
    title: Net thrust at 5 knots over the bollard pull
    above: 0
    max: 1
    clause: Guidelines App. 2, eqs. 7 and 8
    default:
      cases:
        - {when: given(T_NET), expr: T_NET / force}
        - {when: v_ow <= v_1, out_of_range: "At an open water speed of {v_ow} there is no net thrust at {v_1}."}
        - {expr: 1 - v_1 / v_ow / 3 - 2 / 3 * (v_1 / v_ow)**2}

constants:
  v_1: {title: Design speed in the channel, value: 5, unit: kn, clause: Guidelines App. 2}

formulas:
  K_pull: {title: Bollard pull factor, expr: force / (power * D_p)**(2 / 3), clause: "Guidelines App. 2, eq. 1"}
  result: {title: Propulsion factor from the bollard pull, expr: 1 / (K_v * K_pull)**1.5, clause: "Guidelines App. 2, eq. 12"}

constraints:
  one_curve:
    holds: not given(K_v)
    at: T_NET
    reason: K_v is given too. Keep one.
  net_thrust:
    holds: T_NET <= force
    at: T_NET
    reason: the net thrust at 5 knots ({T_NET}) is more than the bollard pull ({force}). Check both.
  likely_pull:
    holds: K_pull <= 2 * propellers**(1 / 3)
    at: force
    level: warning
    reason: "{force} is far more than {power} usually gives with this propeller. Check the figures and their units."
