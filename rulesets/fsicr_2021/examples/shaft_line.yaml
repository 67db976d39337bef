# The ships are invented. The figures come from a separate calculation, not from these rules.
# An example without a ship is that of 2010, with the results that differ.
examples:
  shaft_line_loads_too_small:
    checks: {propulsors.main.extreme_spindle_torque: pass}
  extreme_spindle_torque_too_small:
    source: The clause
    like: propulsion_complete
    ship: {propulsors: {main: {Q_sex_analysed: 1499.7}}}
    checks: {propulsors.main.extreme_spindle_torque: fail}
